package musiclist.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Finds the serial number of a FAT, exFAT or NTFS volume, as the eight hex digits that Windows shows. */
final class VolumeSerial {
    private static final Path BY_UUID = Path.of("/dev/disk/by-uuid");
    private static final int BOOT_SECTOR = 512;
    private static final int DIGITS = 8;

    /** Where a boot sector names its file system, and where it then has the serial number. */
    private record BootLayout(String name, int nameAt, int serialAt) {}

    private static final List<BootLayout> LAYOUTS = List.of(
            new BootLayout("EXFAT   ", 3, 100),
            new BootLayout("NTFS    ", 3, 72),
            new BootLayout("FAT32   ", 82, 67),
            new BootLayout("FAT1", 54, 39));

    private VolumeSerial() {}

    /** Returns null for a share that states none, on macOS, and where the user may not see it. */
    static @Nullable String of(FileStore store) {
        try {
            return switch (OperatingSystem.current()) {
                case LINUX -> ofDevice(store.name());
                case MACOS -> null;
                case WINDOWS ->
                    store.getAttribute("volume:vsn") instanceof Integer serial && serial != 0 ? hex(serial) : null;
            };
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return null;
        }
    }

    private static @Nullable String ofDevice(String name) throws IOException {
        if (!name.startsWith("/") || name.startsWith("//")) {
            return null;
        }
        Path device = Path.of(name).toRealPath();
        String listed = listedByUdev(device);
        return listed != null ? listed : readFromDevice(device);
    }

    /** Linux lists {@code 6BBF-F48E} for FAT and exFAT, and 16 digits for NTFS, of which Windows shows the last 8. */
    private static @Nullable String listedByUdev(Path device) throws IOException {
        if (Files.isDirectory(BY_UUID)) {
            try (DirectoryStream<Path> links = Files.newDirectoryStream(BY_UUID)) {
                for (Path link : links) {
                    String digits = FileNames.nameOf(link).replace("-", "").toUpperCase(Locale.ROOT);
                    if (digits.length() >= DIGITS && Files.exists(link) && Files.isSameFile(link, device)) {
                        return digits.substring(digits.length() - DIGITS);
                    }
                }
            }
        }
        return null;
    }

    /** Works for a mounted image, and for root on a system without udev. */
    private static @Nullable String readFromDevice(Path device) throws IOException {
        if (!Files.isRegularFile(device) && !Files.exists(Path.of("/sys/class/block", FileNames.nameOf(device)))) {
            return null;
        }
        try (InputStream in = Files.newInputStream(device)) {
            return inBootSector(in.readNBytes(BOOT_SECTOR));
        }
    }

    static @Nullable String inBootSector(byte[] sector) {
        String text = new String(sector, ISO_8859_1);
        for (BootLayout layout : LAYOUTS) {
            if (sector.length == BOOT_SECTOR && text.startsWith(layout.name(), layout.nameAt())) {
                return hex(
                        ByteBuffer.wrap(sector).order(ByteOrder.LITTLE_ENDIAN).getInt(layout.serialAt()));
            }
        }
        return null;
    }

    private static String hex(int serial) {
        return HexFormat.of().withUpperCase().toHexDigits(serial);
    }
}
