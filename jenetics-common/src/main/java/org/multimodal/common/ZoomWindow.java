package org.multimodal.common;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import org.multimodal.common.internal.parts.ZoomedAlterer;

/**
 * Lets a plain engine refine its best point, which stock alterers cannot, since their steps never shrink:
 *
 * <pre>{@code
 * Engine<DoubleGene, Double> engine = Engine.builder(fitness, codec)
 *     .minimizing()
 *     .alterers(new Mutator<>(), new MeanAlterer<>())
 *     .setup(ZoomWindow.of())
 *     .build();
 * }</pre>
 *
 * <p>The window is a box that follows the population and closes in on its optimum. Alterers see it magnified to the
 * genes' range; the fitness, the constraint, interceptors and results see true values. Duplicate members are replaced
 * by new points from the window and along the axes, and the best member always survives. The window finds one optimum,
 * so add a part that restarts, such as {@code TrapRestarts}.
 *
 * <p>Call {@code setup} after {@code alterers}, {@code interceptor} and {@code constraint}, and before the setup of
 * other parts. The engine then holds the state of one stream: it starts afresh with each new one, and refuses two at
 * once.
 *
 * @param <C> the fitness type
 */
public final class ZoomWindow<C extends Number & Comparable<? super C>> implements Engine.Setup<DoubleGene, C> {
    private ZoomWindow() {}

    /**
     * {@return the zoom window, which has no settings}
     *
     * @param <C> the fitness type
     */
    public static <C extends Number & Comparable<? super C>> ZoomWindow<C> of() {
        return new ZoomWindow<>();
    }

    /**
     * Puts a builder's alterers into the window, and adds to its interceptor.
     *
     * @throws IllegalArgumentException if the genotypes are not real variables of a fixed shape
     * @throws IllegalStateException if the builder has a zoom window or another of our parts already
     */
    @Override
    public void apply(Engine.Builder<DoubleGene, C> builder) {
        ZoomedAlterer.addTo(builder);
    }
}
