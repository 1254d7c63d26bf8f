package dev.weft.sim.internal.jvm.code;

import static org.objectweb.asm.Opcodes.*;

import dev.weft.sim.internal.jvm.graph.Cell;
import dev.weft.sim.internal.jvm.graph.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Gives cells and tables static fields. HotSpot knows the address of each, and the length of each array. */
final class Storage {
    /** Far below what a constant pool allows, because the JVM searches a class's fields one by one. */
    private static final int FIELDS_IN_CLASS = 500;

    private record Field(String owner, String name) {}

    private final Loader loader;
    private final Map<Cell, Field> fields = new HashMap<>();
    private final Map<Table, String> holders = new HashMap<>();
    private final List<Cell> undeclared = new ArrayList<>();
    private String owner;

    Storage(Loader loader) {
        this.loader = loader;
        owner = loader.newName("State");
    }

    void access(MethodVisitor code, int opcode, Cell cell) {
        Field field = fields.computeIfAbsent(cell, key -> {
            if (undeclared.size() == FIELDS_IN_CLASS) {
                declare();
            }
            undeclared.add(cell);
            return new Field(owner, "f" + (undeclared.size() - 1));
        });
        code.visitFieldInsn(opcode, field.owner, field.name, "J");
    }

    void array(MethodVisitor code, Table table) {
        String type = Type.getDescriptor(table.array().getClass());
        code.visitFieldInsn(GETSTATIC, holders.computeIfAbsent(table, key -> hold(table, type)), "WORDS", type);
    }

    /** Defines the class of the cells that have been given fields since the last call. */
    void declare() {
        var type = Loader.newClass(owner);
        for (int i = 0; i < undeclared.size(); i++) {
            type.visitField(ACC_STATIC, "f" + i, "J", null, undeclared.get(i).initial());
        }
        loader.define(type);
        undeclared.clear();
        owner = loader.newName("State");
    }

    /** Gives every cell and table its initial value again. */
    void powerUp() {
        holders.keySet().forEach(Table::powerUp);
        fields.forEach((cell, field) -> {
            try {
                var declared = loader.loadClass(field.owner.replace('/', '.')).getDeclaredField(field.name);
                declared.setAccessible(true);
                declared.setLong(null, cell.initial());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** Only an initialiser can set a final field, so it asks its class loader for the array. */
    private String hold(Table table, String descriptor) {
        String name = loader.newName("Table");
        var type = Loader.newClass(name);
        type.visitField(ACC_STATIC | ACC_FINAL, "WORDS", descriptor, null, null);
        var code = type.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        code.visitLdcInsn(Type.getObjectType(name));
        code.visitMethodInsn(INVOKEVIRTUAL, "java/lang/Class", "getClassLoader", "()Ljava/lang/ClassLoader;", false);
        code.visitLdcInsn(loader.offer(table.array()));
        code.visitMethodInsn(INVOKEINTERFACE, "java/util/function/IntFunction", "apply", "(I)Ljava/lang/Object;", true);
        code.visitTypeInsn(CHECKCAST, descriptor);
        code.visitFieldInsn(PUTSTATIC, name, "WORDS", descriptor);
        Loader.finish(code);
        loader.define(type);
        return name;
    }
}
