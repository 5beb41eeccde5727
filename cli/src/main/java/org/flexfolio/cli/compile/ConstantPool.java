package org.flexfolio.cli.compile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;

/** Replaces constants in a class file. The layout is that of the Java Virtual Machine Specification, section 4.4. */
final class ConstantPool {
    private static final int MAGIC_AND_VERSION = 8;
    private static final int UTF8 = 1;
    private static final int INTEGER = 3;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;

    private ConstantPool() {}

    /** Throws if a text is too long for a class file, or the pool has a kind of entry that Java 17 does not know. */
    static byte[] replace(byte[] code, Map<Object, Object> values) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(code));
        ByteArrayOutputStream changed = new ByteArrayOutputStream(code.length);
        DataOutputStream out = new DataOutputStream(changed);
        out.write(in.readNBytes(MAGIC_AND_VERSION));
        int count = in.readUnsignedShort();
        out.writeShort(count);
        int index = 1;
        while (index < count) {
            int tag = in.readUnsignedByte();
            out.writeByte(tag);
            switch (tag) {
                case UTF8 -> out.writeUTF((String) valueOf(in.readUTF(), values));
                case INTEGER -> out.writeInt((Integer) valueOf(in.readInt(), values));
                case DOUBLE -> out.writeDouble((Double) valueOf(in.readDouble(), values));
                default -> out.write(in.readNBytes(length(tag)));
            }
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
        in.transferTo(out);
        return changed.toByteArray();
    }

    private static Object valueOf(Object constant, Map<Object, Object> values) {
        return values.getOrDefault(constant, constant);
    }

    private static int length(int tag) throws IOException {
        return switch (tag) {
            case 7, 8, 16, 19, 20 -> 2;
            case 15 -> 3;
            case 4, 9, 10, 11, 12, 17, 18 -> 4;
            case LONG -> 8;
            default -> throw new IOException("unknown kind of constant: " + tag);
        };
    }
}
