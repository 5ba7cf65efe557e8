package musiclist.work.verify;

import java.io.IOException;
import java.util.List;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Stamp;
import musiclist.album.sidefiles.checksum.ChecksumKind;
import musiclist.api.StreamInfo;
import musiclist.audio.AudioReader;
import musiclist.audio.ReadResult;
import musiclist.base.report.Monitor;
import musiclist.catalog.KnownAudio;
import musiclist.decode.Md5;
import org.jspecify.annotations.Nullable;

/** The header, MD5 and decoded audio of one file. Each is read on first use. */
final class FileMeasurements {
    private final FileToVerify item;
    private final Stamp stamp;
    private final AudioReader reader;
    private final Decoders decoders;
    private final Monitor monitor;
    private @Nullable AudioFile header;
    private @Nullable DecodeResult audio;
    private @Nullable String md5;

    FileMeasurements(FileToVerify item, Stamp stamp, AudioReader reader, Decoders decoders, Monitor monitor) {
        this.item = item;
        this.stamp = stamp;
        this.reader = reader;
        this.decoders = decoders;
        this.monitor = monitor;
    }

    String md5() throws IOException {
        if (md5 == null) {
            md5 = Md5.ofFile(item.path(), monitor);
        }
        return md5;
    }

    DecodeResult audio() throws IOException {
        if (audio == null) {
            boolean asWavFile = item.checksums().stream()
                    .anyMatch(expected -> expected.kind() == ChecksumKind.MD5 && expected.converted(item.key()));
            audio = item.audio()
                    ? decoders.decode(item.path(), header(), asWavFile)
                    : new DecodeResult.NotDecoded("it is no audio file");
        }
        return audio;
    }

    /** Returns null where there is none. The ffp of a FLAC file is the one that it states, as with metaflac. */
    @Nullable
    String hash(ChecksumKind kind) throws IOException {
        if (kind == ChecksumKind.MD5) {
            return md5();
        }
        StreamInfo stream = header().stream();
        if (kind == ChecksumKind.FFP
                && stream != null
                && stream.format().equals("FLAC")
                && stream.fingerprint() != null) {
            return stream.fingerprint();
        }
        return audio() instanceof DecodeResult.Whole whole
                ? kind == ChecksumKind.FFP
                        ? whole.decoded().ffp()
                        : whole.decoded().st5()
                : null;
    }

    CatalogComparison comparedWithCatalog() throws IOException {
        StreamInfo stream = item.audio() ? header().stream() : null;
        String decoded =
                audio() instanceof DecodeResult.Whole whole ? whole.decoded().ffp() : null;
        return new CatalogComparison(
                item,
                stamp,
                stream == null ? null : new KnownAudio(stamp, stream, decoded, stream.fingerprint() != null));
    }

    boolean lossy() throws IOException {
        StreamInfo stream = header().stream();
        return stream != null && !stream.lossless();
    }

    private AudioFile header() throws IOException {
        if (header == null) {
            AudioFile scanned = item.scanned();
            header = scanned != null && scanned.stamp().equals(stamp) ? scanned : read();
        }
        return header;
    }

    private AudioFile read() throws IOException {
        ReadResult reading = reader.read(item.path(), stamp.size());
        return new AudioFile(item.key(), stamp, reading.stream(), List.of(), false, reading.problem());
    }
}
