package throng.experiment.io;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import throng.engine.AtomicFiles;
import throng.views.Output;

/** Writes outputs into a folder. */
public record OutputFiles(List<Output> outputs) {
  /** The names of all files that may be written. */
  public List<String> names() {
    return Stream.concat(
            all(Output.TextFile.class).map(file -> file.fileName),
            all(Output.Picture.class).map(picture -> picture.fileName))
        .toList();
  }

  public void writeTexts(OutputFolder folder) throws IOException {
    for (Output.TextFile file : wanted(Output.TextFile.class)) {
      AtomicFiles.writeText(folder.resolve(file.fileName), file.content::writeTo);
    }
  }

  /** Returns those that were written. */
  public List<Output.Picture> writePictures(OutputFolder folder) throws IOException {
    List<Output.Picture> pictures = wanted(Output.Picture.class);
    for (Output.Picture picture : pictures) {
      PngFiles.write(picture.image.get(), folder.resolve(picture.fileName));
    }
    return pictures;
  }

  public List<Output.Table> tables() {
    return wanted(Output.Table.class);
  }

  private <T extends Output> List<T> wanted(Class<T> kind) {
    return all(kind).filter(Output::isWanted).toList();
  }

  private <T extends Output> Stream<T> all(Class<T> kind) {
    return outputs.stream().filter(kind::isInstance).map(kind::cast);
  }
}
