package dev.weft.sim.internal.jvm.code;

import static org.objectweb.asm.Opcodes.*;

import dev.weft.sim.internal.jvm.graph.Cell;
import dev.weft.sim.internal.jvm.graph.Effect;
import dev.weft.sim.internal.jvm.graph.Node;
import dev.weft.sim.internal.jvm.graph.Table;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Compiles programs that share their cells and tables. Every method has a class to itself, so that no design is large
 * enough to fill a constant pool.
 */
public final class Assembler {
    private static final int CALLS_IN_METHOD = 1000;

    private final Loader loader = new Loader();
    private final Storage storage = new Storage(loader);

    /** A program that runs the phases one after another. */
    public Runnable compile(List<List<Effect>> phases) {
        List<String> parts = new ArrayList<>();
        for (var phase : phases) {
            var schedule = new Schedule(phase);
            var methods = new Methods(schedule);
            Map<Node, Cell> fields = new HashMap<>();
            for (var body : methods.bodies()) {
                parts.add(method(code -> write(code, new Expressions(code, storage, fields), body, methods)));
            }
        }
        storage.declare();
        return runnable(parts);
    }

    /** For a program that many simulations never need. */
    public Runnable compileWhenRun(Supplier<List<List<Effect>>> phases) {
        return new Runnable() {
            private @Nullable Runnable program;

            @Override
            public void run() {
                if (program == null) {
                    program = compile(phases.get());
                }
                program.run();
            }
        };
    }

    /** Returns all that the programs keep to what it was before the first ran. */
    public void powerUp() {
        storage.powerUp();
    }

    private void write(MethodVisitor code, Expressions expressions, List<Step> body, Methods methods) {
        Deque<Label> ends = new ArrayDeque<>();
        Region open = body.get(0).region().path.get(0);
        for (Step step : body) {
            var guards = step.region().guards;
            int shared = open.around(step.region()).guards.size();
            while (ends.size() > shared) {
                code.visitLabel(ends.pop());
            }
            for (var guard : guards.subList(shared, guards.size())) {
                ends.push(new Label());
                expressions.jump(guard.condition(), !guard.sense(), ends.element());
            }
            open = step.region();
            if (step instanceof Step.Keep keep) {
                expressions.keep(keep.node(), methods.longLived(keep.node()));
            } else if (step instanceof Step.Store store) {
                store(code, expressions, store.effect());
            }
        }
        ends.forEach(code::visitLabel);
    }

    private void store(MethodVisitor code, Expressions expressions, Effect effect) {
        if (effect.target() instanceof Table table) {
            expressions.element(table, effect.operands().get(0));
            expressions.push(effect.value());
            if (table.array() instanceof short[]) {
                code.visitInsn(L2I);
                code.visitInsn(SASTORE);
            } else {
                code.visitInsn(LASTORE);
            }
        } else {
            expressions.push(effect.value());
            storage.access(code, PUTSTATIC, (Cell) effect.target());
        }
    }

    /** Defines a class with one static method, and returns its name. */
    private String method(Consumer<MethodVisitor> body) {
        String name = loader.newName("Part");
        var type = Loader.newClass(name);
        var code = type.visitMethod(ACC_STATIC, "run", "()V", null, null);
        body.accept(code);
        var end = new Label();
        code.visitLabel(end);
        assert end.getOffset() < Methods.HOTSPOT_LIMIT : "a method of " + end.getOffset() + " bytes";
        Loader.finish(code);
        loader.define(type);
        return name;
    }

    private void call(MethodVisitor code, List<String> parts) {
        int group = parts.size() > CALLS_IN_METHOD ? CALLS_IN_METHOD : 1;
        for (int i = 0; i < parts.size(); i += group) {
            var some = parts.subList(i, Math.min(parts.size(), i + group));
            String callee = group == 1 ? some.get(0) : method(inner -> call(inner, some));
            code.visitMethodInsn(INVOKESTATIC, callee, "run", "()V", false);
        }
    }

    private Runnable runnable(List<String> parts) {
        var type = Loader.newClass(loader.newName("Program"), "java/lang/Runnable");
        var constructor = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        Loader.finish(constructor);
        var run = type.visitMethod(ACC_PUBLIC, "run", "()V", null, null);
        call(run, parts);
        Loader.finish(run);
        try {
            return loader.define(type)
                    .asSubclass(Runnable.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
