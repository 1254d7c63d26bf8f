package dev.weft.sim.internal.jvm.code;

import static org.objectweb.asm.Opcodes.*;

import dev.weft.sim.internal.jvm.graph.Cell;
import dev.weft.sim.internal.jvm.graph.Kind;
import dev.weft.sim.internal.jvm.graph.Node;
import dev.weft.sim.internal.jvm.graph.Range;
import dev.weft.sim.internal.jvm.graph.Table;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes the bytecode that puts nodes on the stack, within one method. */
final class Expressions {
    static final int LOAD_BYTES = 4;

    /** The levels of operations up to which computing an arm costs less than jumping over it. */
    private static final int CHEAP = 2;

    /** Differences of these do not overflow. */
    private static final Range SMALL = Range.ofBits(Long.SIZE - 1, true);

    private final MethodVisitor code;
    private final Storage storage;
    private final Map<Node, Cell> fields;
    private final Map<Node, Integer> locals = new HashMap<>();

    /** @param fields the nodes that earlier methods of the phase have kept for later ones */
    Expressions(MethodVisitor code, Storage storage, Map<Node, Cell> fields) {
        this.code = code;
        this.storage = storage;
        this.fields = fields;
    }

    /** At least the bytes that a node adds to those of its operands. */
    static int bytes(Node node) {
        return switch (node.kind()) {
            case CONSTANT, READ -> LOAD_BYTES;
            case LOAD, EQUAL, LESS, MUX -> 10;
            default -> 2;
        };
    }

    void keep(Node node, boolean longLived) {
        if (fields.containsKey(node) || locals.containsKey(node)) {
            return;
        }
        push(node);
        if (longLived) {
            var cell = new Cell(node.range(), 0);
            fields.put(node, cell);
            code.visitInsn(DUP2);
            storage.access(code, PUTSTATIC, cell);
        }
        int local = 2 * locals.size();
        locals.put(node, local);
        code.visitVarInsn(LSTORE, local);
    }

    void push(Node node) {
        Integer local = locals.get(node);
        Cell field = fields.get(node);
        if (local != null) {
            code.visitVarInsn(LLOAD, local);
        } else if (field != null) {
            storage.access(code, GETSTATIC, field);
        } else {
            compute(node);
        }
    }

    /** Pushes an array and an index that is inside it. */
    void element(Table table, Node address) {
        storage.array(code, table);
        if (address.constant() && address.value() >= 0 && address.value() < table.length()) {
            code.visitLdcInsn((int) address.value());
        } else {
            push(address);
            code.visitInsn(L2I);
            code.visitLdcInsn(table.length() - 1);
            code.visitInsn(IAND);
        }
    }

    /** Jumps if a truth value is {@code sense}. */
    void jump(Node condition, boolean sense, Label target) {
        if (!ready(condition) && condition.negation()) {
            jump(condition.operand(0), !sense, target);
        } else if (!ready(condition) && (condition.kind() == Kind.EQUAL || condition.kind() == Kind.LESS)) {
            operands(condition, LCMP);
            boolean equal = condition.kind() == Kind.EQUAL;
            code.visitJumpInsn(equal ? (sense ? IFEQ : IFNE) : (sense ? IFLT : IFGE), target);
        } else {
            push(condition);
            code.visitInsn(L2I);
            code.visitJumpInsn(sense ? IFNE : IFEQ, target);
        }
    }

    private boolean ready(Node node) {
        return node.operands().isEmpty() || locals.containsKey(node) || fields.containsKey(node);
    }

    private void compute(Node node) {
        switch (node.kind()) {
            case CONSTANT -> constant(node.value());
            case READ -> storage.access(code, GETSTATIC, (Cell) node.place());
            case LOAD -> load((Table) node.place(), node.operand(0));
            case ADD -> operands(node, LADD);
            case SUBTRACT -> operands(node, LSUB);
            case MULTIPLY -> operands(node, LMUL);
            case AND -> operands(node, LAND);
            case OR -> operands(node, LOR);
            case XOR -> operands(node, LXOR);
            case SHIFT_LEFT -> shift(node, LSHL);
            case SHIFT_RIGHT -> shift(node, LSHR);
            case EQUAL -> equal(node);
            case LESS -> less(node);
            case MUX -> mux(node.operand(0), node.operand(1), node.operand(2));
        }
    }

    private void constant(long value) {
        if (value == 0 || value == 1) {
            code.visitInsn(LCONST_0 + (int) value);
        } else {
            code.visitLdcInsn(value);
        }
    }

    private void load(Table table, Node address) {
        element(table, address);
        if (table.array() instanceof short[]) {
            instructions(SALOAD, I2L);
        } else {
            instructions(LALOAD);
        }
    }

    private void operands(Node node, int opcode) {
        node.operands().forEach(this::push);
        code.visitInsn(opcode);
    }

    private void shift(Node node, int opcode) {
        push(node.operand(0));
        if (node.operand(1).constant()) {
            code.visitIntInsn(BIPUSH, (int) node.operand(1).value() & (Long.SIZE - 1));
        } else {
            push(node.operand(1));
            code.visitInsn(L2I);
        }
        code.visitInsn(opcode);
    }

    // Comparisons and cheap multiplexers use no branch: data would mispredict it, and HotSpot recompiles the whole
    // method when a branch first goes the other way.

    private void equal(Node node) {
        operands(node, LXOR);
        if (node.operand(0).range().signed() || node.operand(1).range().signed()) {
            instructions(DUP2, LNEG, LOR);
            signBit();
            instructions(LCONST_1, LXOR);
        } else {
            instructions(LCONST_1, LSUB);
            signBit();
        }
    }

    private void less(Node node) {
        if (node.operands().stream().allMatch(operand -> SMALL.contains(operand.range()))) {
            operands(node, LSUB);
        } else {
            operands(node, LCMP);
            instructions(I2L);
        }
        signBit();
    }

    private void mux(Node condition, Node ifTrue, Node ifFalse) {
        if (cheap(ifTrue, CHEAP) && cheap(ifFalse, CHEAP)) {
            push(ifFalse);
            instructions(DUP2);
            push(ifTrue);
            instructions(LXOR);
            push(condition);
            instructions(LNEG, LAND, LXOR);
            return;
        }
        var otherwise = new Label();
        var end = new Label();
        jump(condition, false, otherwise);
        push(ifTrue);
        code.visitJumpInsn(GOTO, end);
        code.visitLabel(otherwise);
        push(ifFalse);
        code.visitLabel(end);
    }

    private boolean cheap(Node node, int depth) {
        return depth >= 0 && (ready(node) || node.operands().stream().allMatch(operand -> cheap(operand, depth - 1)));
    }

    private void signBit() {
        code.visitIntInsn(BIPUSH, Long.SIZE - 1);
        code.visitInsn(LUSHR);
    }

    private void instructions(int... opcodes) {
        for (int opcode : opcodes) {
            code.visitInsn(opcode);
        }
    }
}
