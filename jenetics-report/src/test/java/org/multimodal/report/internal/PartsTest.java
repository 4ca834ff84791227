package org.multimodal.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleGene;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Ellipsoid;
import org.multimodal.common.Event;
import org.multimodal.contract.Fixtures;
import org.multimodal.eism.Eism;
import org.multimodal.report.internal.text.Json;
import org.multimodal.report.internal.text.Spot;

class PartsTest {
    @Test
    void thinningKeepsEvenSpaces() {
        Thinned<Integer> thinned = new Thinned<>(4);

        IntStream.range(0, 26).forEach(k -> thinned.add(() -> k));

        assertThat(thinned.items()).containsExactly(0, 8, 16, 24);
    }

    @Test
    void aTrapsOutlineLiesOnItsSurface() {
        List<Ellipsoid> traps = new ArrayList<>();
        Eism.builder(Fixtures.engine(Fixtures::himmelblau, 2).build())
                .startSize(0.1)
                .evaluations(20_000)
                .seed(1)
                .listener(event -> {
                    if (event instanceof Event.TrapLaid<DoubleGene, Double> laid) {
                        traps.add(laid.trap());
                    }
                })
                .build()
                .run();
        Ellipsoid trap = traps.get(0);
        BiPredicate<Spot, Double> inside = (spot, stretch) -> trap.contains(new double[] {
            trap.centre(0) + stretch * (spot.x() - trap.centre(0)),
            trap.centre(1) + stretch * (spot.y() - trap.centre(1))
        });

        assertThat(new Plane(0, 1).outline(trap)).allMatch(spot -> inside.test(spot, 0.99) && !inside.test(spot, 1.01));
    }

    @Test
    void importanceFollowsTheEffectsWhereASearchHasTiedTheVariablesTogether() {
        Random random = new Random(1);
        List<Variable> variables = Collections.nCopies(3, new Variable("x", 0, 1, false, false, List.of()));
        // Most points lie near one optimum in all variables, the idle third too.
        List<Sample.Point> points = IntStream.range(0, 2_000)
                .mapToObj(k ->
                        random.doubles(3).map(u -> k % 3 == 0 ? u : 0.2 * u).toArray())
                .map(x -> new Sample.Point(x, 3 * x[0] + x[1], true))
                .toList();

        assertThat(Importance.of(variables, points)).containsExactly(new double[] {0.75, 0.25, 0}, within(0.03));
    }

    @Test
    void jsonCannotEndItsScript() {
        assertThat(Json.of(Map.of("a", List.of("</\"", 1.5f, Double.NaN, true))))
                .isEqualTo("{\"a\":[\"\\u003c/\\u0022\",1.5,null,true]}");
    }
}
