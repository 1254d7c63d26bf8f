package dev.weft.benchmark;

import dev.weft.benchmark.Stopwatch.Spent;
import dev.weft.dsl.Design.TopPort;
import dev.weft.dsl.internal.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Replays a trace on a design's Verilog, with the options that Verilator's manual gives for speed. */
final class Verilator {
    private static final Duration LIMIT = Duration.ofMinutes(30);

    private static final String OPTIONS = "--cc --exe --build --prefix Vtop -o replay -O3 --x-assign fast"
            + " --x-initial fast --noassert --no-timing -Wno-fatal -Wno-lint -MAKEFLAGS OPT_FAST=-O2";

    private static final String BENCH = """
            #include <chrono>
            #include <cstdio>
            #include <cstring>
            #include <ctime>
            #include <vector>
            #include "Vtop.h"
            #define SET(port, slot) memcpy(&top.port, row + slot, sizeof top.port);
            #define CHECK(port, slot) if (memcmp(&top.port, row + slot, sizeof top.port)) return differs(#port, cycle);
            static int differs(const char *port, long cycle) { printf("%%s differs in cycle %%ld\\n", port, cycle); return 1; }
            int main() {
              const long cycles = %d, slots = %d, valid = %d;
              std::vector<uint64_t> rows(cycles * slots);
              if (fread(rows.data(), 8, rows.size(), fopen("trace.bin", "rb")) != rows.size()) return 1;
              Vtop top;
              auto wall = std::chrono::steady_clock::now();
              auto cpu = clock();
              for (long cycle = 0; cycle < cycles; cycle++) {
                const uint64_t *row = &rows[cycle * slots];
                %s
                top.eval();
                if (row[valid]) { %s }
                top.clk = 1;
                top.eval();
              }
              printf("%%f %%f", std::chrono::duration<double>(std::chrono::steady_clock::now() - wall).count(),
                     double(clock() - cpu) / CLOCKS_PER_SEC);
            }
            """;

    private final Path folder;

    /** Compiles the Verilog and its bench in a folder. */
    Verilator(Trace trace, Path verilog, Path folder) throws IOException {
        this.folder = folder;
        trace.write(folder.resolve("trace.bin"));
        Files.writeString(
                folder.resolve("replay.cpp"),
                BENCH.formatted(
                        trace.cycles(),
                        trace.pins.size(),
                        trace.valid,
                        each(trace, "SET", TopPort::input),
                        each(trace, "CHECK", port -> !port.input())));
        var arguments = Stream.concat(
                Stream.of(OPTIONS.split(" ")),
                Stream.of("--top-module", trace.design.name(), verilog.toString(), "replay.cpp"));
        run(Tool.named("verilator", "sudo apt-get install verilator g++ make"), arguments.toList());
    }

    Spent replay() throws IOException {
        String[] seconds = run(Tool.named("env", "it is part of POSIX"), List.of("obj_dir/replay"))
                .strip()
                .split(" ", -1);
        return new Spent(Double.parseDouble(seconds[0]), Double.parseDouble(seconds[1]), 0);
    }

    private static String each(Trace trace, String macro, Predicate<TopPort> which) {
        return trace.design.ports().stream()
                .filter(which)
                .map(port -> macro + "(" + port.name() + ", " + trace.pins.slot(port.name()) + ")")
                .collect(Collectors.joining(" "));
    }

    private String run(Tool tool, List<String> arguments) throws IOException {
        var outcome = tool.run(folder, LIMIT, arguments);
        if (outcome.status() != 0) {
            throw new IOException("Verilator failed:\n" + outcome.output());
        }
        return outcome.output();
    }
}
