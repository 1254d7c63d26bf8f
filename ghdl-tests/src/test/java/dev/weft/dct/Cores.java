package dev.weft.dct;

import dev.weft.dsl.Target;
import dev.weft.generators.Catalogue;
import dev.weft.generators.Core;
import dev.weft.generators.Measure;
import dev.weft.generators.Run;
import dev.weft.generators.Settings;
import dev.weft.generators.Trial;
import dev.weft.sim.Cosim;
import dev.weft.sim.Engine;
import java.util.List;

/** Builds blocks as the command line would, and runs their trials. */
final class Cores {
    private Cores() {}

    /** From a line such as "dct2d arch=aan lanes=8". */
    static Core build(String line, Target target) {
        var words = List.of(line.split(" ", -1));
        var block = Catalogue.find(words.get(0));
        return block.build(Settings.parse(block, words.subList(1, words.size())), target);
    }

    static Cosim cosim(Trial trial, Target target) {
        var sent = trial.sent().get(0);
        return Cosim.of(trial.component())
                .on(target)
                .send(sent.port(), sent.values())
                .expect(trial.expected().port(), trial.expected().values());
    }

    static <R> R run(Run<R> run, Target target) {
        var trial = run.trial();
        cosim(trial, target).observe(trial.expected().port(), run::accept).run(Engine.JAVA);
        return run.result();
    }

    static List<Measure> accuracy(String line) {
        return build(line, Target.VIRTEX4).accuracy().stream()
                .flatMap(run -> run(run, Target.VIRTEX4).stream())
                .toList();
    }
}
