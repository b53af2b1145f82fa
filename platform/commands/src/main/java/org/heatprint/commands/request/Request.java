package org.heatprint.commands.request;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.heatprint.api.InputException;
import org.heatprint.api.Parameter;
import org.heatprint.api.Unit;
import org.heatprint.graph.Engine;
import org.heatprint.graph.Evaluation;
import org.heatprint.graph.Evaluator;
import org.heatprint.graph.Plan;
import org.heatprint.graph.Scenario;
import org.heatprint.graph.Supervisor;
import org.heatprint.graph.Workers;
import org.heatprint.graph.catalog.Catalog;
import org.heatprint.host.UserFolders;
import org.heatprint.scenario.Draft;
import org.heatprint.scenario.ParameterReader;
import org.heatprint.scenario.Setting;
import org.heatprint.scenario.Tree;
import org.heatprint.scenario.Variation;
import org.heatprint.scenario.data.DataFolders;
import org.heatprint.scenario.data.SearchPath;

/**
 * One command's options, from the command line or from a line of the pipe.
 *
 * @param progress is told of each stage before it starts, and of how far a long command has come
 * @param touched is told of each file that the scenario is made of
 */
public record Request(Session session, Tree.Mapping options, Progress progress, Consumer<Path> touched) {
    /** Asked once, since in a container Java reads files for the answer. */
    private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

    private static final Parameter<Integer> THREADS =
            Parameter.integer("threads").summary("a number of threads").range(1, 4096);

    private static final Parameter<Double> TIME_LIMIT =
            Parameter.real("time_limit", Unit.SECOND).range(0.1, 1e7);

    public Request(Session session, Tree.Mapping options) {
        this(session, options, Progress.none(), file -> {});
    }

    public Request withProgress(Progress other) {
        return new Request(session, options, other, touched);
    }

    public Optional<Tree.Scalar> value(Option option) {
        return options.get(option.name()).map(tree -> tree.scalar(option.name()));
    }

    public Tree required(Option option) {
        return options.get(option.name())
                .orElseThrow(() -> new InputException(
                        options.location(),
                        "The field '" + option.name() + "' is missing.",
                        option.name() + ": " + option.description()));
    }

    public boolean flag(Option option) {
        return options.get(option.name())
                .map(tree -> ParameterReader.flag(tree, option.name()))
                .orElse(false);
    }

    /** Whether a JSON reply is also to carry its text and its plots. */
    public boolean wantsDisplay() {
        return options.get(Display.FLAG)
                .map(tree -> ParameterReader.flag(tree, Display.FLAG))
                .orElse(false);
    }

    /** Reads a scenario from the request itself, or from the file that it names. */
    public Scenario read(Tree scenario, List<Setting> settings, Catalog catalog) {
        return Draft.of(scenario, settings, catalog, touched).read(catalog, session.defaults(), touched);
    }

    /** The {@code set} option: a list of KEY=VALUE, or a map. */
    public List<Setting> settings() {
        List<Setting> settings = new ArrayList<>();
        for (Tree item : items(Option.SET)) {
            if (item instanceof Tree.Mapping map) {
                map.entries().forEach((key, entry) -> settings.add(new Setting(key, entry.value())));
            } else {
                settings.add(Setting.parse(item.scalar(Option.SET.name())));
            }
        }
        return settings;
    }

    /** The data folders, in the order in which this request searches them. */
    public SearchPath dataFolders() {
        return UserFolders.data(
                namedDataFolders().stream().map(Tree.Scalar::path).toList());
    }

    private List<Tree.Scalar> namedDataFolders() {
        return items(Option.DATA).stream()
                .map(item -> item.scalar(Option.DATA.name()))
                .toList();
    }

    /** A mistyped folder must not pass in silence, with the files taken from another. */
    public void requireDataFolders() {
        for (Tree.Scalar named : namedDataFolders()) {
            if (!Files.isDirectory(named.path())) {
                throw new InputException(
                        named.location(),
                        "There is no folder " + named.text() + ".",
                        "Name the folder that holds the data. To make one: "
                                + new SearchPath(
                                                List.of(named.path()), Optional.empty(), Optional.empty(), named.path())
                                        .mending("ID"));
            }
        }
    }

    /** Works on the providers in service, with this request's data folders. */
    public <R> R withCatalog(Function<Catalog, R> work) {
        return session.catalog().use(catalog -> work.apply(withData(catalog)));
    }

    /** Some providers, with this request's data folders. */
    public Catalog withData(Catalog catalog) {
        return catalog.withData(new DataFolders(dataFolders(), touched));
    }

    /** Wires the one scenario of the request, and works on it while its providers are held in service. */
    public <R> R withPlan(Function<Plan, R> work) {
        Tree scenario = required(Option.SCENARIO);
        session.defaults(); // read while the host is still starting
        return withCatalog(catalog ->
                supervised(catalog, () -> work.apply(new Plan(catalog, read(scenario, settings(), catalog)))));
    }

    /** Puts work under the time limit, if there is any plugin that it could meet. */
    public <R> R supervised(Catalog catalog, Supplier<R> work) {
        return catalog.providers().stream()
                        .allMatch(provider -> provider.origin().isBuiltIn())
                ? work.get()
                : Supervisor.run(timeLimit(), work);
    }

    /** An option that may be given several times. */
    public List<Tree> items(Option option) {
        return options.get(option.name()).map(tree -> tree.items(option.name())).orElse(List.of());
    }

    /** An option of ranges: a list of KEY=VALUES, or a map. */
    public List<Variation> variations(Option option) {
        List<Variation> variations = new ArrayList<>();
        for (Tree item : items(option)) {
            if (item instanceof Tree.Mapping map) {
                map.entries().forEach((key, entry) -> variations.add(Variation.of(key, entry.value())));
            } else {
                variations.add(Variation.parse(item.scalar(option.name())));
            }
        }
        if (variations.stream().map(Variation::key).distinct().count() < variations.size()) {
            throw new InputException(
                    required(option).location(), "One key is varied twice.", "Give all of its values in one list.");
        }
        return variations;
    }

    /** A whole number in a range, if the option is given. */
    public Optional<Integer> integer(Option option, int least, int most) {
        return value(option)
                .map(text -> ParameterReader.integer(
                        Parameter.integer(option.name()).range(least, most), text, option.name()));
    }

    public Duration timeLimit() {
        double seconds = value(Option.TIME_LIMIT)
                .map(text -> ParameterReader.real(TIME_LIMIT, text, Option.TIME_LIMIT.name()))
                .orElse(30.0);
        return Duration.ofMillis(Math.round(1e3 * seconds));
    }

    public <R> R evaluate(Plan plan, Function<Evaluation, R> finish) {
        return session.host().evaluator().evaluate(plan, evaluationSettings(), finish);
    }

    public int threads() {
        return value(Option.THREADS)
                .map(text -> ParameterReader.integer(THREADS, text, Option.THREADS.name()))
                .orElse(PROCESSORS);
    }

    public Evaluator.Settings evaluationSettings() {
        return new Evaluator.Settings(new Workers(threads()), timeLimit(), step -> progress.stage(step.label()));
    }

    /** For the many evaluations of a long command, whose stages are not worth telling. */
    public Engine engine(Catalog catalog, Workers workers) {
        return new Engine(
                catalog, session.host().evaluator(), new Evaluator.Settings(workers, timeLimit(), step -> {}));
    }

    /**
     * Reads the request's scenario with further settings. Its file is read once, unless those are keys of another
     * code's format, which need translating anew.
     */
    public Function<List<Setting>, Scenario> reader(Catalog catalog) {
        Tree given = required(Option.SCENARIO);
        List<Setting> common = settings();
        Tree.Mapping defaults = session.defaults();
        Draft once = Draft.of(given, common, catalog, touched);
        Map<String, Boolean> foreign = new ConcurrentHashMap<>();
        return more -> {
            if (more.stream()
                    .noneMatch(setting -> foreign.computeIfAbsent(
                            setting.key(), key -> catalog.formats().stream().anyMatch(format -> format.knows(key))))) {
                return once.with(more).read(catalog, defaults, touched);
            }
            Draft anew = Draft.of(
                    given, Stream.concat(common.stream(), more.stream()).toList(), catalog, touched);
            return new Draft(anew.written(), anew.settings(), anew.warnings(), once.tables())
                    .read(catalog, defaults, touched);
        };
    }
}
