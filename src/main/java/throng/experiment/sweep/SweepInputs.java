package throng.experiment.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import throng.engine.BadInputException;
import throng.engine.Checkpoints;
import throng.engine.Model;
import throng.engine.Models;
import throng.engine.TextParameter;
import throng.experiment.RunListener;
import throng.experiment.Scenario;
import throng.experiment.Sweep;
import throng.experiment.Variation;
import throng.experiment.io.RunFiles;
import throng.experiment.io.SweepToml;

/**
 * The files that a sweep reads, and the fingerprint of its definition, which takes them by content.
 */
public final class SweepInputs {
  private static final List<String> SHAPEFILE_PARTS = List.of("shx", "dbf", "prj", "cpg");

  /** The first release hashed its own version. Every later one must hash the same text. */
  private static final String FIRST_HEADER = "format = 1\nversion = \"0.1.0\"\n";

  private final Sweep sweep;
  private final byte[] checkpoint;

  /** For each value that names a file: that file, and then those that are read with it. */
  private final Map<String, List<Path>> files = new LinkedHashMap<>();

  public SweepInputs(Sweep sweep) throws IOException {
    this.sweep = sweep;
    Path from = sweep.from();
    // Held in memory, since the run that wrote it may go on and replace it.
    checkpoint = from == null ? new byte[0] : readCheckpoint(from);
    if (from == null) {
      Model declared = Models.create(sweep.scenario().model(), 0);
      for (Map.Entry<String, String> fixed : sweep.scenario().parameters().entrySet()) {
        add(declared, fixed.getKey(), fixed.getValue());
      }
      for (Variation variation : sweep.variations()) {
        for (String item : variation.items()) {
          add(declared, variation.name(), item);
        }
      }
    }
  }

  private static byte[] readCheckpoint(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(
          "The option --from names the folder "
              + file
              + "; give a file in it, such as "
              + RunFiles.CHECKPOINT
              + ".");
    }
    try {
      return Files.readAllBytes(file);
    } catch (IOException failure) {
      throw new BadInputException(
          "Cannot open the checkpoint "
              + file
              + ": "
              + BadInputException.reason(failure)
              + "; check the path.",
          failure);
    }
  }

  private void add(Model declared, String name, String value) throws IOException {
    if (!(declared.parameter(name) instanceof TextParameter text && text.namesFile(value))) {
      return;
    }
    Path file = Path.of(value);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new BadInputException(
          "The parameter "
              + name
              + " names "
              + value
              + ", which is no readable file; check the path.");
    }
    List<Path> group = new ArrayList<>(List.of(file));
    if (extension(file).equals("shp")) {
      String base = FilenameUtils.getBaseName(value);
      try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling(""))) {
        siblings
            .filter(other -> FilenameUtils.getBaseName(other.toString()).equalsIgnoreCase(base))
            .filter(other -> SHAPEFILE_PARTS.contains(extension(other)))
            .sorted()
            .forEach(group::add);
      }
    }
    files.put(value, group);
  }

  private static String extension(Path file) {
    return FilenameUtils.getExtension(file.toString()).toLowerCase(Locale.ROOT);
  }

  /** Empty unless the runs start from one. */
  public byte[] checkpoint() {
    return checkpoint;
  }

  public Map<String, List<Path>> files() {
    return files;
  }

  /** The sweep with its fixed files' hashes, by which a repeat notices that one has changed. */
  public Sweep withHashes(RunListener listener) throws IOException {
    Scenario old = sweep.scenario();
    Map<String, String> hashes = new LinkedHashMap<>();
    for (Map.Entry<String, String> fixed : old.parameters().entrySet()) {
      if (files.containsKey(fixed.getValue())) {
        String hash = Checkpoints.hashOf(Path.of(fixed.getValue()));
        hashes.put(fixed.getKey(), hash);
        if (!old.inputs().getOrDefault(fixed.getKey(), hash).equals(hash)) {
          listener.warning(
              "The file "
                  + fixed.getValue()
                  + " has changed since this sweep was written, so the results may differ.");
        }
      }
    }
    return sweep.withScenario(
        new Scenario(
            old.model(),
            old.description(),
            old.seed(),
            old.parameters(),
            old.settings(),
            old.changes(),
            null,
            hashes));
  }

  /** The SHA-256 of all that decides the results and the files written, but for the seed. */
  public String fingerprint() throws IOException {
    Map<String, String> contents = new LinkedHashMap<>();
    for (Map.Entry<String, List<Path>> group : files.entrySet()) {
      StringBuilder hashes = new StringBuilder();
      for (Path file : group.getValue()) {
        hashes.append(extension(file)).append(Checkpoints.hashOf(file));
      }
      contents.put(group.getKey(), hashes.toString());
    }
    Scenario scenario = sweep.scenario();
    Map<String, String> parameters = new TreeMap<>(scenario.parameters());
    parameters.replaceAll((name, value) -> contents.getOrDefault(value, value));
    List<Variation> variations =
        sweep.variations().stream()
            .map(
                v ->
                    new Variation(
                        v.name(),
                        v.items().stream().map(item -> contents.getOrDefault(item, item)).toList()))
            .toList();
    Scenario essence =
        new Scenario(
            scenario.model(),
            "",
            null,
            parameters,
            scenario.settings(),
            scenario.changes(),
            null,
            Map.of());
    Sweep bare =
        new Sweep(
            essence,
            variations,
            sweep.replicates(),
            sweep.sample(),
            sweep.carryState(),
            null,
            null);
    String text = SweepToml.write(bare.withoutCheckpointInterval());
    return sha256(
        text.replaceFirst("format = .*\nversion = .*\n", FIRST_HEADER).getBytes(UTF_8), checkpoint);
  }

  public static String sha256(byte[]... parts) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      Stream.of(parts).forEach(digest::update);
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every JDK has SHA-256.", impossible);
    }
  }
}
