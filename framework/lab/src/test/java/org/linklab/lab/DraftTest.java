package org.linklab.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.text.TextFile;
import org.linklab.lab.form.Draft;
import org.linklab.lab.workspace.Workspace;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.ExperimentWriter;
import org.linklab.simulation.experiment.Settings;

class DraftTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ebn0: 1:0.5:3\ncode: \"a:x=1+2\"\nlabel: Mine\nerrors: 0\ntime: 90s\nstop-bler: 1e-3",
                "erasure: 0.1, 0.2, 0.7\nframes: 5000\nchains: [{code: a@2, stage: [s, \"t:b=3\"], harq: h}, {code: b, seed: 9}]",
                "ebn0: 0:0.1:0.7\ncode: a\nbounds: [rcu, union]\nml-bound: on\ntitle: T\ntarget: 1e-4"
            })
    void anExperimentComesBackFromTheFormAsItWent(String text) {
        Workspace workspace = new Workspace(folder);
        Experiment before = Experiment.parse(new TextFile("test", text), workspace.root(), new Settings());
        Draft draft = Json.read(Json.write(Draft.of(before, workspace)), Draft.class);
        assertThat(ExperimentWriter.write(draft.experiment(workspace))).isEqualTo(ExperimentWriter.write(before));
    }
}
