package org.linklab.lab;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.TextFile;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.lab.form.Draft;
import org.linklab.lab.form.Part;
import org.linklab.lab.plugins.Inspection;
import org.linklab.lab.plugins.Plugins;
import org.linklab.lab.runs.Overlay;
import org.linklab.lab.runs.RunList;
import org.linklab.lab.runs.Runs;
import org.linklab.lab.runs.Starter;
import org.linklab.lab.runs.StoredRecipe;
import org.linklab.lab.workspace.Workspace;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Key;

/** Everything that the page can ask for. */
final class Routes {
    private static final Pattern PAGE_FILE = Pattern.compile("(echarts/)?[a-z]+([-.][a-z]+)*\\.(html|css|js|svg)");

    /**
     * What the page has in front of it, kept here so that a reload loses nothing.
     *
     * @param run the open run folder; empty for a run that has not started
     * @param hidden the labels of the curves that are switched off
     * @param figure the settings of the figure, by the names of their flags
     */
    record Desk(
            String run,
            Draft draft,
            List<String> hidden,
            Inspection.Subject inspected,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<Overlay> overlays,
            @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, String> figure) {}

    record Deletion(String run, List<String> labels) {}

    record Submission(String run, Draft draft) {}

    record RunName(String run) {}

    private final Lab.Options options;
    private final Workspace workspace;
    private final Plugins plugins;
    private final Runs runs;
    private final Starter starter;
    private volatile @Nullable Desk desk;

    Routes(Lab.Options options, Workspace workspace, Plugins plugins, Runs runs) {
        this.options = options;
        this.workspace = workspace;
        this.plugins = plugins;
        this.runs = runs;
        starter = new Starter(workspace, plugins, runs, options.hangSeconds());
    }

    Reply get(String route, Fields query) {
        String run = Objects.requireNonNullElse(query.getValue("run"), "");
        return explained(() -> switch (route) {
            case "api/desk" -> Reply.json(Objects.requireNonNullElseGet(desk, this::firstDesk));
            case "api/plugins" -> Reply.json(plugins.view());
            case "api/pulse" -> Reply.json(Map.of("plugins", plugins.revision(), "active", runs.active()));
            case "api/runs" -> Reply.json(RunList.of(workspace, runs));
            case "api/run" -> about(query, asked -> Reply.json(asked.view(plugins.installed())));
            case "api/study" -> about(query, asked -> Reply.json(asked.study()));
            case "api/draft" -> Reply.json(Draft.of(recipe(run).toContinue(), workspace));
            case "api/download" -> about(query, asked -> asked.download(plugins.installed()));
            default -> page(route.isEmpty() ? "index.html" : route);
        });
    }

    Reply post(String route, byte[] body) {
        return explained(() -> switch (route) {
            case "api/desk" -> {
                desk = Json.read(body, Desk.class);
                yield Reply.json(Map.of());
            }
            case "api/check" -> Reply.json(starter.check(Json.read(body, Draft.class)));
            case "api/start" -> {
                Submission submission = Json.read(body, Submission.class);
                yield Reply.json(new RunName(starter.start(submission.run(), submission.draft())));
            }
            case "api/again" -> {
                String run = Json.read(body, RunName.class).run();
                yield Reply.json(new RunName(starter.again(run, recipe(run))));
            }
            case "api/extend" -> {
                String run = Json.read(body, RunName.class).run();
                yield Reply.json(new RunName(starter.extend(run, recipe(run))));
            }
            case "api/delete" -> {
                Deletion deletion = Json.read(body, Deletion.class);
                runs.delete(deletion.run(), deletion.labels());
                yield Reply.json(Map.of());
            }
            case "api/stop" -> {
                runs.stop(Json.read(body, RunName.class).run());
                yield Reply.json(Map.of());
            }
            case "api/inspect" -> Reply.json(inspect(body, Inspection::description));
            case "api/channels" -> Reply.json(inspect(body, Inspection::bitChannels));
            case "api/spectrum" -> Reply.json(inspect(body, Inspection::spectrum));
            default -> missing();
        });
    }

    private Reply about(Fields query, Function<RunQuery, Reply> answer) {
        try (Catalogue catalogue = plugins.lease()) {
            return answer.apply(new RunQuery(query, workspace, runs, Bounds.in(catalogue)));
        }
    }

    private StoredRecipe recipe(String run) {
        return new StoredRecipe(runs.state(run).record(), plugins.installed());
    }

    private Object inspect(byte[] body, Function<Inspection, Object> question) {
        Inspection.Subject subject = Json.read(body, Inspection.Subject.class);
        return plugins.ask(
                options.hangSeconds() + Inspection.MAX_SECONDS,
                catalogue -> question.apply(
                        new Inspection(subject, workspace.resolver(catalogue, workspace.resolve(subject.folder())))));
    }

    private Desk firstDesk() {
        Draft draft = Files.isRegularFile(options.example())
                ? Draft.of(
                        Experiment.parse(
                                TextFile.read(Path.of(""), options.example().toString())
                                        .text()),
                        workspace)
                : new Draft(Map.of(Key.EBN0.word(), "1:0.5:3"), List.of());
        Part code = draft.chains().stream().map(Draft.Link::code).findFirst().orElse(Part.of(""));
        return new Desk(
                "",
                draft,
                List.of(),
                new Inspection.Subject(code, "", Axis.ERASURE.key(), "0.5", "2"),
                List.of(),
                Map.of());
    }

    private static Reply page(String name) {
        if (!PAGE_FILE.matcher(name).matches()) {
            return missing();
        }
        try (InputStream in = Routes.class.getResourceAsStream("page/" + name)) {
            return in == null ? missing() : Reply.file(name, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Reply missing() {
        return Reply.refusal(HttpStatus.NOT_FOUND_404, "The lab has no such page.");
    }

    private static Reply explained(Supplier<Reply> answer) {
        try {
            return answer.get();
        } catch (BadInputException | PluginFailure e) {
            // The page has no --out; its way to another folder is a new run.
            String message =
                    String.valueOf(e.getMessage()).replace("choose another folder with --out", "start a new run");
            return Reply.refusal(HttpStatus.BAD_REQUEST_400, message);
        } catch (RuntimeException e) {
            return Reply.refusal(HttpStatus.INTERNAL_SERVER_ERROR_500, Runs.sentence(e));
        }
    }
}
