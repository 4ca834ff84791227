package org.multimodal.auto.internal;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.multimodal.common.Point;
import org.multimodal.common.internal.Landscape;
import org.multimodal.common.internal.Search;

/**
 * The search for one best optimum. It opens with what is quickest on an easy problem, so that a small budget is not
 * split: a scan of the axes, one descent, and one CMA-ES. Then all lanes take turns.
 */
public final class Portfolio<C extends Comparable<? super C>> implements Search<DoubleGene, C> {
    /** How long the first descent and the first CMA-ES may run alone, in evaluations for each variable. */
    private static final long FIRST_DESCENT_UNTIL = 100;

    private static final long FIRST_SCOUT_UNTIL = 300;

    /** Shares of the evaluations, relative to each other. */
    private static final double DESCENTS = 0.3;

    private static final double SWEEPS = 0.25;
    private static final double SCOUTS = 0.22;
    private static final double FORKS = 0.18;
    private static final double AXES = 0.1;
    private static final double POLISH = 0.1;
    private static final double LEADER = 1;

    private final Landscape<C> landscape;
    private final Set<Part> parts;
    private final Findings<C> findings;
    private final Schedule schedule;
    private final Axes axes;
    private final Descents descents;
    private final Scouts scouts;
    private List<Point> members;

    public Portfolio(Landscape<C> landscape, Models models, Set<Part> wanted) {
        this.landscape = landscape;
        this.parts = EnumSet.copyOf(wanted);
        if (!models.areBuiltIn()) {
            parts.removeAll(Set.of(Part.DESCENTS, Part.EVOLUTION));
        }

        this.findings = new Findings<>(landscape, models);
        this.schedule = new Schedule(landscape.run()::evaluations);
        this.axes = new Axes(findings);
        this.descents = new Descents(findings);
        this.scouts = new Scouts(findings, models, parts.contains(Part.TRAPS));
        add(Part.SCOUTS, scouts, SCOUTS);
        add(Part.DESCENTS, descents, DESCENTS);
        add(Part.SWEEPS, new Sweeps(findings, models), SWEEPS);
        add(Part.FORKS, new Forks(findings), FORKS);
        add(Part.AXES, axes, AXES);
        add(new Polish(findings, models, schedule::hasALeader), POLISH);
        if (parts.contains(Part.EVOLUTION)) {
            // It follows a plan, and so gets no more time when it leads.
            Evolutions evolutions = new Evolutions(findings);
            schedule.add(evolutions, () -> evolutions.shareBeside(DESCENTS + SCOUTS + FORKS + AXES + POLISH));
        }
        this.members = scouts.step();
    }

    private void add(Part part, Lane lane, double share) {
        if (parts.contains(part)) {
            add(lane, share);
        }
    }

    private void add(Lane lane, double share) {
        schedule.add(lane, () -> parts.contains(Part.SHARES) && lane.leads() ? LEADER : share);
    }

    @Override
    public void step() {
        long effort = landscape.run().evaluations() / landscape.domain().dimension();
        if (parts.contains(Part.AXES) && axes.isUrgent()) {
            members = axes.step();
        } else if (parts.contains(Part.DESCENTS) && !descents.hasEndedOne() && effort < FIRST_DESCENT_UNTIL) {
            members = descents.step();
        } else if (parts.contains(Part.SCOUTS) && !scouts.hasEndedOne() && effort < FIRST_SCOUT_UNTIL) {
            members = scouts.step();
        } else {
            members = schedule.step();
        }
    }

    @Override
    public List<Phenotype<DoubleGene, C>> population() {
        return landscape.phenotypes(members);
    }

    @Override
    public List<Phenotype<DoubleGene, C>> optima(Phenotype<DoubleGene, C> best) {
        return findings.listed().ledBy(best);
    }
}
