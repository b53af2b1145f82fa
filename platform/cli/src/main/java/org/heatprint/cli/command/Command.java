package org.heatprint.cli.command;

import java.util.List;

/** Something that the user can ask for. */
public interface Command {
    /** All but {@code pipe}, in the order of the help. */
    List<Command> ALL = List.of(new RunCommand(), new ListCommand(), new DescribeCommand(), new GraphCommand());

    String name();

    String summary();

    /** Beside {@link Option#COMMON}. */
    List<Option> options();

    Reply execute(Request request);
}
