package throng.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Locale;
import org.apache.commons.io.output.ProxyOutputStream;

/** Standard output that reports its failures, which {@code System.out} hides. */
final class StandardOutput extends ProxyOutputStream {
  StandardOutput() {
    super(new FileOutputStream(FileDescriptor.out));
  }

  /** A reader such as {@code head} may close its pipe early, and that is no failure. */
  @Override
  protected void handleIOException(IOException failure) throws IOException {
    if (!String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
      throw failure;
    }
  }
}
