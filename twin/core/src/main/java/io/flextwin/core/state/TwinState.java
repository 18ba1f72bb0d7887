package io.flextwin.core.state;

import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Limits;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.metrics.Decision;
import io.flextwin.core.metrics.Tally;
import io.flextwin.core.metrics.Totals;
import io.flextwin.core.metrics.Window;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.migration.PlanProgress;
import io.flextwin.core.migration.PlanRun;
import io.flextwin.core.migration.PlanStatus;
import io.flextwin.core.network.Network;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Movable;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One network's state. Only {@link #apply} changes it, and that makes no decision. */
public final class TwinState {
    /** How many unserved set-ups are remembered while their teardowns are awaited. Beyond that the oldest go. */
    public static final int MOST_UNSERVED = 100_000;

    private final NetworkSpec spec;
    private final Network network;
    private final StateObserver observer;
    private final Occupancy occupancy;
    private final Unserved unserved;
    private final Underway underway;
    private final Services services = new Services();
    private final Outage outage;
    private final Tally tally;
    private final WindowMeter window;
    private Policy policy;
    private Map<String, Double> triggerMemory;
    private Planning planning;

    private Auditing auditing;
    private long sequence;
    private long clock;

    /** Restores a state. */
    public TwinState(Checkpoint checkpoint, StateObserver observer) {
        Control control = checkpoint.control();
        Meters meters = checkpoint.meters();
        this.observer = observer;
        this.spec = control.spec();
        this.network = spec.network();
        this.policy = control.policy();
        this.triggerMemory = control.triggerMemory();
        this.planning = control.planning();
        this.auditing = control.auditing();
        this.outage = new Outage(control.downLinks(), checkpoint.impaired(), observer);
        this.sequence = meters.sequence();
        this.clock = meters.clock();
        this.tally = new Tally(meters.totals());
        this.window = new WindowMeter(meters.window());
        this.underway = new Underway(checkpoint.plans(), control.waiting());
        this.occupancy = new Occupancy(spec.emptySpectrum(), underway::holds);
        checkpoint.connections().forEach(occupancy::add);
        checkpoint.services().forEach(services::add);
        this.unserved = new Unserved(checkpoint.unserved(), observer);
    }

    /** The state after a network's first fact. */
    public static TwinState after(Fact.NetworkDefined defined, StateObserver observer) {
        long windowStart = defined.time() - defined.time() % defined.spec().windowMicros();
        Control control = new Control(
                defined.spec(),
                defined.policy(),
                Map.of(),
                Planning.NONE,
                List.of(),
                List.of(),
                Set.of(),
                Auditing.NONE);
        Meters meters = new Meters(1, defined.time(), Totals.ZERO, Meters.OpenWindow.startingAt(windowStart));
        return new TwinState(
                new Checkpoint(control, meters, List.of(), Map.of(), List.of(), List.of(), List.of()), observer);
    }

    /**
     * Takes in the network's next fact.
     *
     * @throws IllegalStateException if the fact cannot follow this state
     */
    public void apply(Fact fact) {
        if (fact.time() < clock) {
            throw new IllegalStateException(fact + " is older than the clock, " + clock);
        }
        window.elapse(fact.time() - clock, occupancy.lit().usedSlots());
        clock = fact.time();
        sequence++;
        Decision decision = Decision.of(fact);
        tally.count(fact, decision);
        if (decision != null) {
            window.count(decision);
        }
        if (fact instanceof Fact.Established established) {
            establish(established);
        } else if (fact instanceof Fact.Released released) {
            release(released);
        } else if (fact instanceof Fact.Blocked blocked) {
            stopWaiting(blocked.id());

            unserved.remember(blocked.id(), sequence);
        } else if (fact instanceof Fact.Forgotten forgotten) {
            unserved.forget(forgotten.id());
        } else if (fact instanceof Fact.WindowClosed closed) {
            window.restartAt(closed.window().end());
        } else if (fact instanceof Fact.OfOutage change) {
            outage.apply(change);
        } else if (fact instanceof Fact.OfPlan progress) {
            advancePlan(progress);
        } else if (fact instanceof Fact.ServiceEstablished established) {
            services.add(established.service());
            observer.serviceChanged(established.service().id());
        } else if (fact instanceof Fact.ServiceReleased released) {
            services.remove(released.id());
            observer.serviceChanged(released.id());
            outage.forget(released.id());
        } else if (fact instanceof Fact.Discrepancy discrepancy) {
            if (discrepancy.source() == Fact.Discrepancy.Source.REPORT) {
                unserved.remember(discrepancy.id(), sequence);
            }
        } else if (!(fact instanceof Fact.AuditStarted || fact instanceof Fact.AuditEnded)) {
            changeControl(fact);
        }
        if (spec.devicesMayFail()) {
            followAudits(fact);
        }
    }

    private void followAudits(Fact fact) {
        Auditing next = auditing.after(fact, this);
        if (!next.equals(auditing)) {
            auditing = next;
            observer.controlChanged();
        }
    }

    private void establish(Fact.Established established) {
        stopWaiting(established.id());
        occupancy.add(new Connection(
                established.id(),
                established.placement(),
                sequence,
                false,
                established.gbps(),
                established.ofService()));

        observer.connectionChanged(established.id());
        observer.spectrumChanged(established.placement().route());
    }

    private void release(Fact.Released released) {
        occupancy.remove(released.id());
        outage.forget(released.id());
        observer.connectionChanged(released.id());
        observer.spectrumChanged(released.placement().route());
        PlanRun run = underway.runOf(released.id());
        if (run != null) {
            run.depart(released.id());
            planChanged(run);
        }
    }

    private void changeControl(Fact fact) {
        if (fact instanceof Fact.PolicyChanged changed) {
            if (!policy.hasStrategyOf(changed.policy())) {
                triggerMemory = Map.of();
                planning = planning.withNoRequestOpen();
            }
            policy = changed.policy();
        } else if (fact instanceof Fact.TriggerAdvanced advanced) {
            triggerMemory = advanced.memory();
        } else if (fact instanceof Fact.Deferred deferred) {
            underway.add(deferred);
            window.countWait();
            occupancy.holdsChanged();
            observer.spectrumChanged(deferred.placement().route());
        } else if (fact instanceof Fact.PlanStarted started) {
            PlanRun run = new PlanRun(new PlanStatus(started.plan(), PlanProgress.atStartOf(started.plan())));
            Plan plan = started.plan();
            // Only a cap needs the recent plans, and they would weigh on every write of the state.
            planning =
                    planning.after(plan, policy.limits().movesPerHour() != Limits.NO_CAP && plan.isDefragmentation());
            underway.add(run);
            planChanged(run);
        } else if (fact instanceof Fact.PlanAdvised advised) {
            planning = planning.after(advised.plan(), false);
            PlanRun never = new PlanRun(new PlanStatus(advised.plan(), PlanProgress.atStartOf(advised.plan())));
            never.end();
            observer.planChanged(never);
        } else if (fact instanceof Fact.PlanRequested requested) {
            planning = planning.after(requested);
        } else if (fact instanceof Fact.ProposalReceived received) {
            planning = planning.after(received);
        } else if (!(fact instanceof Fact.PlanRejected || fact instanceof Fact.PlanApproved)) {
            throw new IllegalStateException(fact + " cannot follow fact " + (sequence - 1));
        }
        observer.controlChanged();
    }

    private void advancePlan(Fact.OfPlan fact) {
        planChanged(underway.apply(fact, clock));
        if (fact instanceof Fact.MoveCompleted completed) {
            occupancy.apply(completed.move());
            observer.connectionChanged(completed.move().connection());
        } else if (fact instanceof Fact.PlanEnded) {
            observer.controlChanged();
        }
    }

    private void planChanged(PlanRun run) {
        occupancy.holdsChanged();
        observer.planChanged(run);
    }

    private void stopWaiting(String id) {
        Fact.Deferred deferred = underway.stopWaiting(id);
        if (deferred != null) {
            occupancy.holdsChanged();
            observer.spectrumChanged(deferred.placement().route());
            observer.controlChanged();
        }
    }

    public NetworkSpec spec() {
        return spec;
    }

    public Network network() {
        return network;
    }

    public Policy policy() {
        return policy;
    }

    /** How many facts were applied, which is the number of the last. */
    public long sequence() {
        return sequence;
    }

    /** The time of the last fact. */
    public long clock() {
        return clock;
    }

    public Totals totals() {
        return tally.totals();
    }

    public Map<String, Double> triggerMemory() {
        return triggerMemory;
    }

    /** The slots that carry light. */
    public SpectrumView lit() {
        return occupancy.lit();
    }

    /** The slots that are lit or held, as of now: ask again after the next fact. */
    public SpectrumView taken() {
        return occupancy.taken();
    }

    /** All connections, oldest first. */
    public Collection<Connection> connections() {
        return occupancy.connections();
    }

    /** Those that defragmentation may move, as of now: ask again after the next fact that moves one. */
    public Movable movable() {
        Set<String> pinned = policy.limits().pinned();
        return new Movable(
                occupancy,
                connection -> underway.runOf(connection.id()) == null
                        && !pinned.contains(connection.id())
                        && !network.crosses(connection.placement().route(), outage.links()),
                underway.isEmpty()
                        && pinned.isEmpty()
                        && outage.links().isEmpty()
                        && lit().capacity() == (long) lit().fibres() * lit().slots());
    }

    public @Nullable Connection connection(String id) {
        return occupancy.find(id);
    }

    /** The number of the fact that left this set-up unserved, until its teardown. */
    public @Nullable Long unservedSince(String id) {
        return unserved.since(id);
    }

    /** All those, by id. */
    public Map<String, Long> unserved() {
        return unserved.all();
    }

    /** Whether a connection, a service or a set-up that awaits its teardown has this id. */
    public boolean isInUse(String id) {
        return connection(id) != null
                || unserved.since(id) != null
                || underway.waiting(id) != null
                || service(id) != null;
    }

    /** The protected services, by id. */
    public Collection<Service> services() {
        return services.all();
    }

    public @Nullable Service service(String id) {
        return services.find(id);
    }

    /** Whether any service rides on this lightpath. */
    public boolean isRidden(String lightpath) {
        return services.isRidden(lightpath);
    }

    public Outage outage() {
        return outage;
    }

    public long lastPlan() {
        return planning.lastPlan();
    }

    public Planning planning() {
        return planning;
    }

    public Auditing auditing() {
        return auditing;
    }

    public Underway underway() {
        return underway;
    }

    public long windowStart() {
        return window.start();
    }

    /** Whether the open window has seen no request. */
    public boolean isWindowIdle() {
        return window.isIdle();
    }

    /** The open window as it would close at {@code end} if nothing more happened. */
    public Window windowUntil(long end, @Nullable Double bbpThreshold) {
        return window.closedAt(end, clock, occupancy, bbpThreshold);
    }

    /** How many connections and unserved set-ups it remembers, which is what its size goes by. */
    public int entries() {
        return connections().size() + unserved.size();
    }

    public Control control() {
        return new Control(
                spec,
                policy,
                triggerMemory,
                planning,
                underway.runs().stream().map(run -> run.plan().id()).toList(),
                underway.waiting(),
                outage.links(),
                auditing);
    }

    public Meters meters() {
        return new Meters(sequence, clock, totals(), window.soFar());
    }

    public Checkpoint checkpoint() {
        List<PlanStatus> plans = underway.runs().stream().map(PlanRun::status).toList();
        return new Checkpoint(
                control(),
                meters(),
                List.copyOf(connections()),
                unserved.all(),
                plans,
                List.copyOf(services()),
                List.copyOf(outage.impaired().values()));
    }
}
