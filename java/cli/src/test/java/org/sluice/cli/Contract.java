package org.sluice.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Facts by their subject. As text, each subject has its facts indented below it. */
final class Contract {
  private static final String INDENT = "    ";
  private static final String SEPARATOR = "; ";
  private static final int WIDTH = 100;

  private final Map<String, Set<String>> facts = new TreeMap<>();

  static Contract read(Path file) throws IOException {
    var contract = new Contract();
    String subject = "";
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith(INDENT)) {
        for (String fact : line.strip().split(SEPARATOR, -1)) {
          contract.add(subject, fact);
        }
      } else {
        subject = line;
      }
    }
    return contract;
  }

  void add(String subject, String fact) {
    facts.computeIfAbsent(subject, unused -> new TreeSet<>()).add(fact);
  }

  /** The facts that the other lacks, each after its subject. */
  List<String> beyond(Contract other) {
    List<String> surplus = new ArrayList<>();
    facts.forEach(
        (subject, own) ->
            own.stream()
                .filter(fact -> !other.facts.getOrDefault(subject, Set.of()).contains(fact))
                .forEach(fact -> surplus.add(subject + ": " + fact)));
    return surplus;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    facts.forEach(
        (subject, own) -> {
          lines.add(subject);
          for (String fact : own) {
            String last = lines.get(lines.size() - 1);
            if (last.startsWith(INDENT) && (last + SEPARATOR + fact).length() <= WIDTH) {
              lines.set(lines.size() - 1, last + SEPARATOR + fact);
            } else {
              lines.add(INDENT + fact);
            }
          }
        });
    return lines;
  }
}
