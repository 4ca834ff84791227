package org.multimodal.auto.internal.portfolio;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.multimodal.auto.internal.restart.Models;
import org.multimodal.auto.internal.restart.Schedule;
import org.multimodal.auto.internal.restart.SubSearch;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Search;

/**
 * The search for one best optimum. It opens with what is quickest on an easy problem, so that a small budget is not
 * split: a coordinate search, one descent, and one CMA-ES. Then all searches take turns.
 */
public final class Portfolio<C extends Comparable<? super C>> implements Search<DoubleGene, C> {
    /** How long the first descent and the first CMA-ES may run alone, in evaluations for each variable. */
    private static final long FIRST_DESCENT_UNTIL = 100;

    private static final long FIRST_CMA_UNTIL = 300;

    /** Shares of the evaluations, relative to each other. */
    private static final double QUASI_NEWTON = 0.3;

    private static final double LARGE_POPULATIONS = 0.25;
    private static final double SMALL_BOXES = 0.22;
    private static final double FORKS = 0.18;
    private static final double COORDINATE_SEARCH = 0.1;
    private static final double REFINEMENT = 0.1;
    private static final double LEADER = 1;

    private final Landscape<C> landscape;
    private final Set<Part> parts;
    private final Archive<C> archive;
    private final Schedule schedule;
    private final CoordinateRestarts coordinates;
    private final QuasiNewtonRestarts quasiNewton;
    private final SmallBoxRestarts smallBoxes;
    private List<Point> members;

    public Portfolio(Landscape<C> landscape, Models models, Set<Part> wanted) {
        this.landscape = landscape;
        this.parts = EnumSet.copyOf(wanted);
        if (!models.areBuiltIn()) {
            parts.removeAll(Set.of(Part.QUASI_NEWTON, Part.L_SHADE));
        }

        this.archive = new Archive<>(landscape, models);
        this.schedule = new Schedule(landscape.run()::evaluations);
        this.coordinates = new CoordinateRestarts(archive);
        this.quasiNewton = new QuasiNewtonRestarts(archive);
        this.smallBoxes = new SmallBoxRestarts(archive, models, parts.contains(Part.TRAPS));
        add(Part.SMALL_BOXES, smallBoxes, SMALL_BOXES);
        add(Part.QUASI_NEWTON, quasiNewton, QUASI_NEWTON);
        add(Part.LARGE_POPULATIONS, new IpopRestarts(archive, models), LARGE_POPULATIONS);
        add(Part.FORKS, new FunnelRestarts(archive), FORKS);
        add(Part.COORDINATE_SEARCH, coordinates, COORDINATE_SEARCH);
        add(new Refinement(archive, models, schedule::hasALeader), REFINEMENT);
        if (parts.contains(Part.L_SHADE)) {
            // It follows a plan, and so gets no more time when it leads.
            ShadeRestarts shade = new ShadeRestarts(archive);
            schedule.add(
                    shade,
                    () -> shade.shareBeside(QUASI_NEWTON + SMALL_BOXES + FORKS + COORDINATE_SEARCH + REFINEMENT));
        }
        this.members = smallBoxes.step();
    }

    private void add(Part part, SubSearch search, double share) {
        if (parts.contains(part)) {
            add(search, share);
        }
    }

    private void add(SubSearch search, double share) {
        schedule.add(search, () -> parts.contains(Part.SHARES) && search.leads() ? LEADER : share);
    }

    @Override
    public void step() {
        long effort = landscape.run().evaluations() / landscape.domain().dimension();
        if (parts.contains(Part.COORDINATE_SEARCH) && coordinates.isUrgent()) {
            members = coordinates.step();
        } else if (parts.contains(Part.QUASI_NEWTON) && !quasiNewton.hasEndedOne() && effort < FIRST_DESCENT_UNTIL) {
            members = quasiNewton.step();
        } else if (parts.contains(Part.SMALL_BOXES) && !smallBoxes.hasEndedOne() && effort < FIRST_CMA_UNTIL) {
            members = smallBoxes.step();
        } else {
            members = schedule.step();
        }
    }

    @Override
    public List<Phenotype<DoubleGene, C>> population() {
        return landscape.phenotypes(members);
    }

    @Override
    public Findings<DoubleGene, C> findings() {
        return archive.listed();
    }
}
