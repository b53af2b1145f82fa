package org.heatprint.inference.jobs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.heatprint.api.ComputationException;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.scenario.TextFile;

/**
 * Submits a checkpoint's shards as a job array, and a job that merges them. The scripts hold only the paths of the
 * launcher and of the folder: the request itself stays in the checkpoint.
 *
 * @param folder the run's output folder, as an absolute path
 * @param options the user's own, for {@code sbatch}
 */
public record Slurm(Path launcher, Path folder, List<String> options, Location named) {

    /** The ids that Slurm gave. */
    public record Jobs(String array, String merge) {}

    /** One for all jobs of this folder. */
    public String jobName() {
        return "heatprint-"
                + TextFile.sha256(folder.toString().getBytes(StandardCharsets.UTF_8))
                        .substring(0, 8);
    }

    /** The merge waits with afterany: under afterok one lost shard would leave it pending for ever. */
    public Jobs submit(Checkpoint checkpoint, List<Integer> shards) {
        checkpoint.write("shard.sh", script("--shard \"$SLURM_ARRAY_TASK_ID\""));
        checkpoint.write("merge.sh", script("--merge"));
        String array = sbatch(checkpoint, "shard.sh", "shard-%a.log", "--array=" + numbers(shards));
        try {
            return new Jobs(array, sbatch(checkpoint, "merge.sh", "merge.log", "--dependency=afterany:" + array));
        } catch (InputException refused) {
            throw new ComputationException(
                    refused.getMessage() + "\n  The shards do run, as job " + array
                            + ". When they have ended: heatprint resume " + quoted(folder) + " --merge",
                    refused);
        }
    }

    /** Whether any job of this folder waits or runs. */
    public boolean isQueued() {
        return !output(List.of("squeue", "--noheader", "--format=%i", "--name=" + jobName()))
                .isEmpty();
    }

    private String script(String role) {
        return "#!/bin/sh\nexec " + quoted(launcher) + " resume " + quoted(folder) + " " + role
                + " --threads \"${SLURM_CPUS_PER_TASK:-1}\"\n";
    }

    /** A path as one word of the shell. */
    public static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\w./+][\\w./+-]*") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** Shards as the user and {@code --array} count them: 1-3,7. */
    public static String numbers(List<Integer> shards) {
        List<String> runs = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < shards.size(); i++) {
            if (i == shards.size() - 1 || shards.get(i + 1) != shards.get(i) + 1) {
                runs.add((first == i ? "" : shards.get(first) + 1 + "-") + (shards.get(i) + 1));
                first = i + 1;
            }
        }
        return String.join(",", runs);
    }

    /** Ours come after the user's options, and so hold. In a log's path, Slurm reads %% as a percent sign. */
    private String sbatch(Checkpoint checkpoint, String script, String log, String role) {
        Path kept = checkpoint.folder().toAbsolutePath().normalize();
        List<String> command = new ArrayList<>(List.of("sbatch"));
        command.addAll(options);
        command.addAll(List.of(
                "--parsable",
                "--job-name=" + jobName(),
                "--output=" + kept.toString().replace("%", "%%") + "/" + log,
                "--open-mode=append",
                role,
                kept.resolve(script).toString()));
        String answer = output(command);
        return Pattern.compile("(?m)^(\\d+)(;.*)?$")
                .matcher(answer)
                .results()
                .map(id -> id.group(1))
                .findFirst()
                .orElseThrow(() -> new InputException(named, "sbatch gave no job id, but: " + answer, ""));
    }

    private String output(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (process.waitFor() != 0) {
                throw new InputException(
                        named,
                        command.get(0) + " failed: " + text.replace("\n", "; "),
                        "What the cluster needs goes in --sbatch, as in --sbatch=--partition=short.");
            }
            return text;
        } catch (IOException e) {
            throw new InputException(
                    named,
                    "Slurm's " + command.get(0) + " cannot be run.",
                    "Submit from a machine that has it on the PATH, or leave out --slurm to run here.");
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }
}
