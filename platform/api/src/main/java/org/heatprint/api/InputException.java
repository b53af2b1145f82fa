package org.heatprint.api;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Something that the user wrote cannot be used. It is shown without a stack trace, and the exit status is 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Location location;
    private final @Nullable String parameter;

    /** A fault at a known place. {@code problem} gives the value and the rule; {@code fix} says what to try. */
    public InputException(Location location, String problem, String fix) {
        this(location + ": " + join(problem, fix), location, null);
    }

    /** A fault in one of a model's own parameters. The platform adds the file and the line. */
    public InputException(Parameter<?> parameter, String problem, String fix) {
        this(join(problem, fix), null, parameter.name());
    }

    /** A fault in a model's parameters as a whole. The platform adds the place where the model was chosen. */
    public InputException(String problem, String fix) {
        this(join(problem, fix), null, null);
    }

    private InputException(String message, @Nullable Location location, @Nullable String parameter) {
        super(message);
        this.location = location;
        this.parameter = parameter;
    }

    /** One or more faults as one, so that the user sees them all at once, in the order of their lines. */
    public static InputException all(List<InputException> faults) {
        String message = faults.stream()
                .sorted(Comparator.comparingInt(fault -> fault.location == null || fault.location.line() == 0
                        ? Integer.MAX_VALUE
                        : fault.location.line()))
                .map(Throwable::getMessage)
                .distinct()
                .collect(Collectors.joining("\n"));
        return new InputException(message, faults.get(0).location, null);
    }

    /** The parameter at fault, if the thrower named one. */
    public Optional<String> parameter() {
        return Optional.ofNullable(parameter);
    }

    /** This fault at the given place, unless it has a place already. */
    public InputException at(Location place) {
        return location != null ? this : new InputException(place + ": " + getMessage(), place, parameter);
    }

    private static String join(String problem, String fix) {
        return fix.isEmpty() ? problem : problem + "\n  " + fix;
    }
}
