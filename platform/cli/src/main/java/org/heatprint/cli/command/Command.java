package org.heatprint.cli.command;

import java.util.List;
import java.util.stream.Stream;

/** Something that the user can ask for. */
public interface Command {
    /** All but {@code pipe}, in the order of the help. */
    List<Command> ALL = List.of(
            new RunCommand(),
            new CompareCommand(),
            new ScanCommand(),
            new ForecastCommand(),
            new LimitCommand(),
            new SampleCommand(),
            new ResumeCommand(),
            new PaperCommand(),
            new ListCommand(),
            new DescribeCommand(),
            new GraphCommand(),
            new ConvertCommand(),
            new SchemaCommand(),
            new NewCommand(),
            new CheckCommand());

    String name();

    String summary();

    /** Beside {@link Option#COMMON}. */
    List<Option> options();

    /** Its own, and the common ones. */
    default List<Option> allOptions() {
        return Stream.concat(options().stream(), Option.COMMON.stream()).toList();
    }

    /** Other names under which the pipe takes one of its options. */
    default List<String> otherFields() {
        return List.of();
    }

    Reply execute(Request request);
}
