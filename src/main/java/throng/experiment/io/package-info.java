/** The files that all commands share: TOML, HTML, pictures and locked folders. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.experiment.io;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
