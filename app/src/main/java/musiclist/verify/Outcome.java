package musiclist.verify;

import java.util.List;
import musiclist.catalog.FileCheck;
import org.jspecify.annotations.Nullable;

/**
 * What came of one file.
 *
 * @param failed whether it could not be read
 * @param sum its checksum, where one was asked for
 * @param adopted the lines that name no file, but have this file's hash
 */
record Outcome(FileCheck check, boolean failed, @Nullable Sum sum, List<Claim> adopted) {}
