package dev.weft.dsl.internal.naming;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Reads from class files which local variable takes the result of each call. */
final class LocalVariables {
    /** What becomes of a call's result: stored in a variable, returned, or neither. */
    record Fate(@Nullable String variable, boolean returned) {}

    private static final ClassValue<Map<CallSite.Line, List<Fate>>> FATES = new ClassValue<>() {
        @Override
        protected Map<CallSite.Line, List<Fate>> computeValue(Class<?> owner) {
            return read(owner);
        }
    };

    private LocalVariables() {}

    /** The fate of each of a line's calls, in the order of the code. */
    static List<Fate> fates(CallSite.Line line) {
        return FATES.get(line.owner()).getOrDefault(line, List.of());
    }

    private static Map<CallSite.Line, List<Fate>> read(Class<?> owner) {
        var file = new ClassNode();
        try (InputStream bytes = owner.getResourceAsStream("/" + owner.getName().replace('.', '/') + ".class")) {
            if (bytes == null) {
                return Map.of();
            }
            new ClassReader(bytes).accept(file, ClassReader.SKIP_FRAMES);
        } catch (IOException | IllegalArgumentException unreadable) {
            // Names are a courtesy: a class file newer than ASM costs them and nothing else.
            return Map.of();
        }
        Map<CallSite.Line, List<Fate>> fates = new HashMap<>();
        for (var method : file.methods) {
            int number = -1;
            for (var instruction : method.instructions) {
                if (instruction instanceof LineNumberNode line) {
                    number = line.line;
                } else if (instruction instanceof MethodInsnNode call) {
                    var line = new CallSite.Line(owner, method.name, method.desc, number, call.name);
                    fates.computeIfAbsent(line, key -> new ArrayList<>()).add(fate(method, call));
                }
            }
        }
        return fates;
    }

    private static Fate fate(MethodNode method, MethodInsnNode call) {
        AbstractInsnNode next = call.getNext();
        while (next != null
                && (next.getOpcode() < 0 || next.getOpcode() == Opcodes.CHECKCAST || jumpsForward(method, next))) {
            next = next instanceof JumpInsnNode jump ? jump.label : next.getNext();
        }
        if (next instanceof VarInsnNode store && store.getOpcode() == Opcodes.ASTORE && method.localVariables != null) {
            int after = method.instructions.indexOf(store) + 1;
            for (var variable : method.localVariables) {
                if (variable.index == store.var
                        && method.instructions.indexOf(variable.start) <= after
                        && after <= method.instructions.indexOf(variable.end)) {
                    return new Fate(variable.name, false);
                }
            }
        }
        return new Fate(null, next != null && next.getOpcode() == Opcodes.ARETURN);
    }

    /** As at the end of the first arm of {@code c ? a : b}. */
    private static boolean jumpsForward(MethodNode method, AbstractInsnNode instruction) {
        return instruction instanceof JumpInsnNode jump
                && jump.getOpcode() == Opcodes.GOTO
                && method.instructions.indexOf(jump.label) > method.instructions.indexOf(jump);
    }
}
