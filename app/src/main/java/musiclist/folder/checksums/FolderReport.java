package musiclist.folder.checksums;

import java.util.List;
import musiclist.catalog.Disk;
import musiclist.catalog.FileCheck;

/**
 * The results for the checksum files in a folder above albums, and for the files that they name outside any album. The
 * catalog does not store them.
 *
 * @param place the folder's raw path below the root
 */
public record FolderReport(Disk disk, String place, List<FileCheck> files) {}
