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
import musiclist.catalog.store.Decoder;
import musiclist.catalog.store.Encoder;

/** The encoding of all that was read from an album's folder. */
final class LayersEncoding {
    private static final int USUAL_BYTES_PER_FILE = 180;

    private LayersEncoding() {}

    static byte[] toBytes(Layers layers) {
        Filing filing = layers.filing();
        Encoder out = new Encoder(USUAL_BYTES_PER_FILE * (layers.audio().size() + 2));
        Parts.write(out, filing.location());
        out.text(filing.artistName())
                .text(filing.rootName())
                .text(filing.prefixArtist())
                .text(filing.reason());
        Parts.write(out, layers.rules());
        out.list(layers.audio(), LayersEncoding::writeAudio);
        out.list(layers.media(), (same, file) -> same.sharedText(file.format()).number(file.bytes()));
        out.list(layers.sheets(), LayersEncoding::writeText).pairs(layers.setlist());
        out.list(layers.infos(), LayersEncoding::writeInfo).flag(layers.ini() != null);
        if (layers.ini() != null) {
            writeText(out, layers.ini());
        }
        out.flag(layers.iniUnread()).texts(layers.sideFiles());
        return out.list(layers.problems(), Parts::write)
                .number(layers.readingVersion())
                .toBytes();
    }

    static Layers read(Decoder in) {
        return new Layers(
                new Filing(Parts.readLocation(in), in.optionalText(), in.text(), in.optionalText(), in.text()),
                Parts.readRules(in),
                in.list(LayersEncoding::readAudio),
                in.list(same -> new MediaFile(same.sharedText(), same.number())),
                in.list(LayersEncoding::readText),
                in.pairs(),
                in.list(LayersEncoding::readInfo),
                in.flag() ? readText(in) : null,
                in.flag(),
                in.texts(),
                in.list(Parts::readProblem),
                in.integer());
    }

    private static void writeInfo(Encoder out, InfoText info) {
        out.texts(info.artists()).text(info.date());
        Parts.writeFacts(out, info.facts());
        out.flag(info.source() != null);
        if (info.source() != null) {
            out.text(info.source().name());
        }
    }

    private static InfoText readInfo(Decoder in) {
        return new InfoText(
                in.texts(), in.text(), Parts.readFacts(in), in.flag() ? SourceKind.valueOf(in.text()) : null);
    }

    static void writeText(Encoder out, TextFile file) {
        out.text(file.key()).text(file.text());
    }

    static TextFile readText(Decoder in) {
        return new TextFile(in.text(), in.text());
    }

    private static void writeAudio(Encoder out, AudioFile file) {
        out.text(file.key());
        Parts.write(out, file.stamp());
        StreamInfo stream = file.stream();
        out.flag(stream != null);
        if (stream != null) {
            Parts.write(out, stream);
        }
        out.list(file.tags(), LayersEncoding::writeTag).flag(file.cover()).text(file.problem());
    }

    static AudioFile readAudio(Decoder in) {
        return new AudioFile(
                in.text(),
                Parts.readStamp(in),
                in.flag() ? Parts.readStream(in) : null,
                in.list(LayersEncoding::readTag),
                in.flag(),
                in.optionalText());
    }

    private static void writeTag(Encoder out, Tag tag) {
        out.sharedText(tag.name()).sharedText(tag.value()).flag(tag.legacy());
    }

    private static Tag readTag(Decoder in) {
        return new Tag(in.sharedText(), in.sharedText(), in.flag());
    }
}
