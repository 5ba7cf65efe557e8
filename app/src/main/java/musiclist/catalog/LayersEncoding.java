package musiclist.catalog;

import musiclist.album.naming.SourceKind;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Filing;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.MediaFile;
import musiclist.album.resolve.TextFile;
import musiclist.album.sidefiles.info.InfoText;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;

/** The encoding of all that was read from an album's folder. */
final class LayersEncoding {
    private static final int USUAL_BYTES_PER_FILE = 180;

    private LayersEncoding() {}

    static byte[] toBytes(Layers layers) {
        Filing filing = layers.filing();
        RecordEncoder out =
                new RecordEncoder(USUAL_BYTES_PER_FILE * (layers.audio().size() + 2));
        SharedEncodings.write(out, filing.location());
        out.text(filing.artistName())
                .text(filing.rootName())
                .text(filing.prefixArtist())
                .text(filing.reason());
        SharedEncodings.write(out, layers.rules());
        out.list(layers.audio(), LayersEncoding::writeAudio);
        out.list(layers.media(), (same, file) -> same.sharedText(file.format()).number(file.bytes()));
        out.list(layers.sheets(), LayersEncoding::writeText).pairs(layers.setlist());
        out.list(layers.infos(), LayersEncoding::writeInfo).flag(layers.ini() != null);
        if (layers.ini() != null) {
            writeText(out, layers.ini());
        }
        out.flag(layers.iniUnread()).texts(layers.sideFiles());
        return out.list(layers.problems(), SharedEncodings::write)
                .number(layers.readingVersion())
                .toBytes();
    }

    static Layers read(RecordDecoder in) {
        return new Layers(
                new Filing(
                        SharedEncodings.readLocation(in), in.optionalText(), in.text(), in.optionalText(), in.text()),
                SharedEncodings.readRules(in),
                in.list(LayersEncoding::readAudio),
                in.list(same -> new MediaFile(same.sharedText(), same.number())),
                in.list(LayersEncoding::readText),
                in.pairs(),
                in.list(LayersEncoding::readInfo),
                in.flag() ? readText(in) : null,
                in.flag(),
                in.texts(),
                in.list(SharedEncodings::readProblem),
                in.integer());
    }

    private static void writeInfo(RecordEncoder out, InfoText info) {
        out.texts(info.artists()).text(info.date());
        SharedEncodings.writeFacts(out, info.facts());
        out.flag(info.source() != null);
        if (info.source() != null) {
            out.text(info.source().name());
        }
    }

    private static InfoText readInfo(RecordDecoder in) {
        return new InfoText(
                in.texts(), in.text(), SharedEncodings.readFacts(in), in.flag() ? SourceKind.valueOf(in.text()) : null);
    }

    static void writeText(RecordEncoder out, TextFile file) {
        out.text(file.key()).text(file.text());
    }

    static TextFile readText(RecordDecoder in) {
        return new TextFile(in.text(), in.text());
    }

    private static void writeAudio(RecordEncoder out, AudioFile file) {
        out.text(file.key());
        SharedEncodings.write(out, file.stamp());
        StreamInfo stream = file.stream();
        out.flag(stream != null);
        if (stream != null) {
            SharedEncodings.write(out, stream);
        }
        out.list(file.tags(), LayersEncoding::writeTag).flag(file.cover()).text(file.problem());
    }

    static AudioFile readAudio(RecordDecoder in) {
        return new AudioFile(
                in.text(),
                SharedEncodings.readStamp(in),
                in.flag() ? SharedEncodings.readStream(in) : null,
                in.list(LayersEncoding::readTag),
                in.flag(),
                in.optionalText());
    }

    private static void writeTag(RecordEncoder out, Tag tag) {
        out.sharedText(tag.name()).sharedText(tag.value()).flag(tag.legacy());
    }

    private static Tag readTag(RecordDecoder in) {
        return new Tag(in.sharedText(), in.sharedText(), in.flag());
    }
}
