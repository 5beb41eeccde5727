package org.flexfolio.runtime.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.flexfolio.runtime.export.ModelExport;
import org.flexfolio.runtime.lpsolve.LpSolveReader;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.SolverChoice;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExportedModelTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, 80);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aFreshSolverFindsTheSameOptimum(long seed) throws IOException, ReflectiveOperationException {
        Scenario scenario = RandomScenarios.of(seed, 6).gap(0);
        OptionalDouble wanted = AgreementTest.attempt(scenario, new Method(SolverChoice.AUTO, 1, false)).stream()
                .mapToDouble(result -> result.replay().profit())
                .findFirst();
        Path lp = folder.resolve("model.lp");
        Path mps = folder.resolve("model.mps");
        ModelExport.write(scenario, lp);
        ModelExport.write(scenario, mps);
        for (OptionalDouble found : List.of(LpSolveReader.optimumOf(lp), LpSolveReader.optimumOf(mps), byHighs(mps))) {
            assertThat(found.isPresent()).isEqualTo(wanted.isPresent());
            assertThat(found.orElse(0)).isCloseTo(wanted.orElse(0), within(1e-5 * (1 + Math.abs(wanted.orElse(0)))));
        }
    }

    private static OptionalDouble byHighs(Path file) {
        HighsLibrary library = HighsLoader.library();
        NativeLibrary symbols = Native.getNativeLibrary(library);
        Pointer highs = library.create();
        try {
            library.setBoolOptionValue(highs, "output_flag", 0);
            library.setIntOptionValue(highs, "threads", 1);
            library.setDoubleOptionValue(highs, "mip_rel_gap", 0);
            assertThat(symbols.getFunction("Highs_readModel").invokeInt(new Object[] {highs, file.toString()}))
                    .isNotEqualTo(HighsLibrary.ERROR);
            library.run(highs);
            return library.getModelStatus(highs) == HighsLibrary.OPTIMAL
                    ? OptionalDouble.of(
                            symbols.getFunction("Highs_getObjectiveValue").invokeDouble(new Object[] {highs}))
                    : OptionalDouble.empty();
        } finally {
            library.destroy(highs);
        }
    }
}
