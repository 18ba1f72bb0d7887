package io.flextwin.devices;

import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.Input;
import java.util.List;
import java.util.Map;

/**
 * The simulator's state beside its circuits.
 *
 * @param planStarts when the first command of each recent plan came
 * @param refusals answers that are due at once and have not been taken
 */
public record Rack(DeviceCommand.Commission commission, Map<Long, Long> planStarts, List<Input.DeviceReply> refusals) {}
