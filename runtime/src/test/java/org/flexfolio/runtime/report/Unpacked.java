package org.flexfolio.runtime.report;

import com.google.gson.JsonElement;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;

/** Reads what {@link Packed} describes. */
final class Unpacked {
    private Unpacked() {}

    static double[] of(JsonElement packed) {
        int exponent = packed.getAsJsonObject().get("exponent").getAsInt();
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder()
                .decode(packed.getAsJsonObject().get("tokens").getAsString()));
        List<Double> values = new ArrayList<>();
        long last = 0;
        while (bytes.hasRemaining()) {
            long token = 0;
            for (int shift = 0, next = -1; next < 0; shift += 7) {
                next = bytes.get();
                token |= (long) (next & 0x7f) << shift;
            }
            if (token == 0) {
                values.add(Double.NaN);
            } else if (token % 2 == 1) {
                values.addAll(Collections.nCopies((int) (token / 2), values.get(values.size() - 1)));
            } else {
                long zigzag = token / 2 - 1;
                last += (zigzag >>> 1) ^ -(zigzag & 1);
                values.add(BigDecimal.valueOf(last, -exponent).doubleValue());
            }
        }
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
