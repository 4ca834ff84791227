package org.multimodal.auto.internal.schedule;

import java.util.function.BooleanSupplier;
import org.multimodal.auto.internal.plan.Fact;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;

/** What a scheduler runs. */
public interface Strategies {
    /** Returns the plan for what is known now. */
    Plan plan();

    Arm arm(Part part);

    /** Adds an arm that needs more than the space and the archive. */
    void add(Part part, Arm arm);

    /** Adds the test of a fact. */
    void note(Fact fact, BooleanSupplier test);
}
