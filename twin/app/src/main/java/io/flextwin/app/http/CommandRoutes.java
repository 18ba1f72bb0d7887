package io.flextwin.app.http;

import io.flextwin.core.event.Input;
import io.flextwin.core.event.Inputs;
import io.flextwin.core.migration.Plan;
import io.flextwin.formats.event.PostedEvent;
import io.flextwin.formats.event.PostedEvents;
import io.flextwin.producers.InputSender;
import io.javalin.http.ConflictResponse;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The routes that tell the twin something. Each only writes inputs to Kafka, as any producer could. */
final class CommandRoutes {
    private CommandRoutes() {}

    static void addTo(ApiRoutes api) {
        api.ofNetwork(HandlerType.POST, "/events", CommandRoutes::events);
        api.ofNetwork(HandlerType.POST, "/plans/{id}/approval", CommandRoutes::approve);
        api.ofNetwork(HandlerType.PATCH, "/policy", new PolicyRoute()::change);
    }

    private static Object events(Call call) throws InterruptedException {
        boolean wait = call.flag("wait");
        List<PostedEvent> events = PostedEvents.read(
                "body", Call.bodyOf(call.request()), call.spec().topology());
        List<String> keys = Receipting.keysOf(events, call.request().header(Receipting.IDEMPOTENCY_KEY));
        long now = events.stream().allMatch(PostedEvent::timed) ? 0 : call.liveTime();
        List<InputSender.Parcel> parcels = new ArrayList<>();
        for (PostedEvent event : events) {
            parcels.add(new InputSender.Parcel(
                    event.timed() ? event.input() : Inputs.at(event.input(), now), keys.get(parcels.size())));
        }
        return answer(call, wait, parcels);
    }

    private static Object approve(Call call) throws InterruptedException {
        Plan plan = call.plan().status().plan();
        if (!plan.advisory()) {
            throw new ConflictResponse("plan " + plan.id() + " was not advised, but run");
        }
        return answer(
                call,
                call.flag("wait"),
                List.of(new InputSender.Parcel(
                        new Input.ApprovePlan(call.timeOfCommand(), plan), "approval:" + plan.id())));
    }

    private static Object answer(Call call, boolean wait, List<InputSender.Parcel> parcels)
            throws InterruptedException {
        List<Long> offsets = call.served().sender().send(call.id(), parcels);
        if (!wait) {
            call.request().status(HttpStatus.ACCEPTED);
            return Map.of("accepted", parcels.size());
        }
        return Map.of("accepted", parcels.size(), "results", new Outcomes(call).await(parcels, offsets));
    }
}
