package dev.weft.sim.internal.jvm.code;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/** Holds the classes of one simulation, which are unloaded together when it is no longer referenced. */
final class Loader extends ClassLoader implements IntFunction<Object> {
    private final List<Object> offered = new ArrayList<>();
    private int classes;

    Loader() {
        super(null);
    }

    String newName(String role) {
        return "weft/" + role + classes++;
    }

    static ClassWriter newClass(String name, String... interfaces) {
        var type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        type.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, name, null, "java/lang/Object", interfaces);
        return type;
    }

    static void finish(MethodVisitor code) {
        code.visitInsn(RETURN);
        code.visitMaxs(0, 0);
    }

    /** Initialises the class at once: HotSpot will not compile a use of one that is not, even on a path yet untaken. */
    Class<?> define(ClassWriter type) {
        byte[] bytes = type.toByteArray();
        try {
            return Class.forName(defineClass(null, bytes, 0, bytes.length).getName(), true, this);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The number under which a class's initialiser can fetch an object from {@link #apply}. */
    int offer(Object value) {
        offered.add(value);
        return offered.size() - 1;
    }

    @Override
    public Object apply(int number) {
        return offered.get(number);
    }
}
