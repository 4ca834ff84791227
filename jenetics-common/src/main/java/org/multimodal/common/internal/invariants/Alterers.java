package org.multimodal.common.internal.invariants;

import io.jenetics.AbstractAlterer;
import io.jenetics.Alterer;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.multimodal.common.internal.util.PlainPart;

/**
 * What an engine's alterer is made of.
 *
 * @param stock the names of those members that come with Jenetics or with this library, and ever act
 * @param own the names of the others, which may do anything
 */
record Alterers(Set<String> stock, List<String> own) {
    /** These can give any one gene any value. */
    private static final Set<String> REDRAWING = Set.of("Mutator", "GaussianMutator", "PolynomialMutator");

    /** These can bring a chromosome's genes into any order. */
    private static final Set<String> REORDERING =
            Set.of("SwapMutator", "ShiftMutator", "ShuffleMutator", "RSMutator", "HPRMutator");

    /** The other stock alterers. Those that take a function of the user's are not among them. */
    private static final Set<String> RECOMBINING = Set.of(
            "SinglePointCrossover",
            "MultiPointCrossover",
            "UniformCrossover",
            "PartiallyMatchedCrossover",
            "UniformOderBasedCrossover",
            "MeanAlterer",
            "LineCrossover",
            "IntermediateCrossover",
            "SimulatedBinaryCrossover",
            "BlxCrossover",
            "SbxCrossover",
            "ConvexCrossover",
            "NonUniformMapper");

    private static final Pattern STOCK_PACKAGE =
            Pattern.compile("io\\.jenetics(\\.ext)?|org\\.multimodal\\.(nurga|bipop|rgaatp)");

    /** A member in the text of a composite, such as "   - Mutator[p=0.150000]". */
    private static final Pattern LISTED = Pattern.compile("(?m)^ +- (\\w*)(\\[p=0[.,]0+])?");

    static Alterers of(Alterer<?, ?> alterer) {
        Alterers found = new Alterers(new HashSet<>(), new ArrayList<>());
        found.add(alterer);
        return found;
    }

    /** Returns the user's own in brackets after a space, or nothing. */
    String named() {
        return own.isEmpty() ? "" : " (" + String.join(", ", own) + ")";
    }

    boolean redraw() {
        return !Collections.disjoint(stock, REDRAWING);
    }

    boolean reorder() {
        return !Collections.disjoint(stock, REORDERING);
    }

    private void add(Object alterer) {
        Class<?> type = alterer.getClass();
        if (alterer instanceof PlainPart<?, ?> part) {
            add(part.bypass());
        } else if (type.getName().equals("io.jenetics.CompositeAlterer")) {
            addMembersOf(alterer);
        } else if (STOCK_PACKAGE.matcher(type.getPackageName()).matches() && isStock(type.getSimpleName())) {
            add(type.getSimpleName(), !(alterer instanceof AbstractAlterer<?, ?> some) || some.probability() > 0);
        } else {
            own.add(
                    type.isSynthetic() || type.isAnonymousClass()
                            ? "one in " + type.getNestHost().getSimpleName()
                            : type.getSimpleName());
        }
    }

    private void add(String name, boolean acts) {
        if (!isStock(name)) {
            own.add(name.isEmpty() ? "one without a name" : name);
        } else if (acts) {
            stock.add(name);
        }
    }

    /** Jenetics has no getter for them. On the module path its fields are closed too, and only its text is left. */
    private void addMembersOf(Object composite) {
        try {
            Field members = composite.getClass().getDeclaredField("_alterers");
            members.setAccessible(true);
            ((Iterable<?>) members.get(composite)).forEach(this::add);
        } catch (ReflectiveOperationException | InaccessibleObjectException closed) {
            LISTED.matcher(composite.toString()).results().forEach(line -> add(line.group(1), line.group(2) == null));
        }
    }

    private static boolean isStock(String name) {
        return REDRAWING.contains(name) || REORDERING.contains(name) || RECOMBINING.contains(name);
    }
}
