package throng.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;

/** A fingerprint of the state, in the order of the ids and without statistics. */
final class StateHash {
  private StateHash() {}

  static String of(Model model) {
    MessageDigest digest = Checkpoints.sha256();
    ArchiveWriter out =
        new ArchiveWriter(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    try {
      for (Population<?> population : model.populations) {
        PopulationData.writeAgents(population, out);
      }
      if (model.populations.isEmpty()) {
        SavedFields.of(model.getClass()).write(out, "", List.of(model));
      }
      out.finish();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
