package musiclist.folder.checksums;

import java.util.List;
import musiclist.catalog.Disk;
import musiclist.catalog.FileCheck;

/**
 * What came of the checksum files in a folder above albums, and of the files that they name in no album. The catalog
 * does not keep it.
 *
 * @param place the folder's raw path below the root
 */
public record FolderReport(Disk disk, String place, List<FileCheck> files) {}
