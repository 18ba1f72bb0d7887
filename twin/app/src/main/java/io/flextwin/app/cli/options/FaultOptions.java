package io.flextwin.app.cli.options;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.Names;
import io.flextwin.core.event.DeviceFaults;
import io.flextwin.core.event.DeviceProfile;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that makes simulated devices misbehave. */
public final class FaultOptions {
    private static final String OPTION = "--device-faults";
    private static final List<String> NAMES = List.of("refuse", "late", "twice", "never", "delay", "seed");

    @Option(
            names = OPTION,
            paramLabel = "NAME=VALUE,...",
            description =
                    "Seeded faults of the simulated devices, such as refuse=0.05,late=0.05,twice=0.05,never=0.05,delay=1200,seed=1, or none.")
    private @Nullable String text;

    /** Empty if the option is not given. */
    public Optional<DeviceFaults> given() {
        try {
            return Optional.ofNullable(text).map(FaultOptions::parse);
        } catch (BadInputException e) {
            throw new BadInputException(OPTION + ": " + e.getMessage());
        }
    }

    /** Delays with the faults that are given, or else with those of {@code base}. */
    DeviceProfile over(DeviceProfile delays, DeviceProfile base) {
        return delays.with(given().orElse(base.faults()));
    }

    private static DeviceFaults parse(String text) {
        if (text.equals("none")) {
            return DeviceFaults.NONE;
        }
        Map<String, String> values = new HashMap<>();
        for (String part : text.split(",", -1)) {
            String[] pair = part.split("=", 2);
            String name = pair[0].strip();
            if (!NAMES.contains(name)) {
                throw new BadInputException(Names.unknown("setting", name, NAMES));
            }
            if (pair.length < 2 || values.put(name, pair[1].strip()) != null) {
                throw new BadInputException(
                        "give " + name + " one value, as in " + name + "=" + (NAMES.indexOf(name) < 4 ? "0.05" : "1"));
            }
        }
        double delay = number(values, "delay", Micros.toSeconds(DeviceFaults.DEFAULT_DELAY));
        return new DeviceFaults(
                number(values, "refuse", 0),
                number(values, "late", 0),
                number(values, "twice", 0),
                number(values, "never", 0),
                Micros.ofSeconds(delay),
                seed(values.get("seed")));
    }

    private static double number(Map<String, String> values, String name, double byDefault) {
        String value = values.get(name);
        try {
            return value == null ? byDefault : new BigDecimal(value).doubleValue();
        } catch (NumberFormatException e) {
            throw new BadInputException(name + " is a number, not '" + value + "'");
        }
    }

    private static long seed(@Nullable String value) {
        try {
            return value == null ? DeviceFaults.NONE.seed() : Long.parseLong(value);
        } catch (NumberFormatException e) {
            throw new BadInputException("seed is a whole number, not '" + value + "'");
        }
    }
}
