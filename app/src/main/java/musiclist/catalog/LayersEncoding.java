package musiclist.catalog;

import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.catalog.store.Decoder;
import musiclist.catalog.store.Encoder;
import musiclist.resolve.AudioFile;
import musiclist.resolve.Layers;
import musiclist.resolve.Stamp;
import musiclist.resolve.TextFile;

/** The encoding of all that was read from an album's folder. */
final class LayersEncoding {
    private LayersEncoding() {}

    static byte[] toBytes(Layers layers) {
        Encoder out = new Encoder().text(layers.key()).sharedText(layers.artistName());
        Parts.write(out, layers.rules());
        out.list(layers.audio(), LayersEncoding::writeAudio).list(layers.sheets(), LayersEncoding::writeText);
        out.pairs(layers.setlist()).flag(layers.ini() != null);
        if (layers.ini() != null) {
            writeText(out, layers.ini());
        }
        out.flag(layers.iniUnread()).texts(layers.sideFiles());
        return out.list(layers.problems(), Parts::write).toBytes();
    }

    static Layers read(Decoder in) {
        return new Layers(
                in.text(),
                in.sharedText(),
                Parts.readRules(in),
                in.list(LayersEncoding::readAudio),
                in.list(LayersEncoding::readText),
                in.pairs(),
                in.flag() ? readText(in) : null,
                in.flag(),
                in.texts(),
                in.list(Parts::readProblem));
    }

    private static void writeText(Encoder out, TextFile file) {
        out.text(file.key()).text(file.text());
    }

    private static TextFile readText(Decoder in) {
        return new TextFile(in.text(), in.text());
    }

    private static void writeAudio(Encoder out, AudioFile file) {
        Stamp stamp = file.stamp();
        out.text(file.key()).number(stamp.size()).fixed(stamp.modified()).fixed(stamp.changed());
        StreamInfo stream = file.stream();
        out.flag(stream != null);
        if (stream != null) {
            out.sharedText(stream.format()).decimal(stream.seconds()).number(stream.samples());
            out.number(stream.sampleRate())
                    .number(stream.channels())
                    .number(stream.bits())
                    .flag(stream.lossless());
            out.number(stream.audioBytes()).text(stream.fingerprint());
        }
        out.list(file.tags(), LayersEncoding::writeTag).flag(file.cover()).text(file.problem());
    }

    private static AudioFile readAudio(Decoder in) {
        return new AudioFile(
                in.text(),
                new Stamp(in.number(), in.fixed(), in.fixed()),
                in.flag() ? readStream(in) : null,
                in.list(LayersEncoding::readTag),
                in.flag(),
                in.optionalText());
    }

    private static StreamInfo readStream(Decoder in) {
        return new StreamInfo(
                in.sharedText(),
                in.decimal(),
                in.number(),
                in.integer(),
                in.integer(),
                in.integer(),
                in.flag(),
                in.number(),
                in.optionalText());
    }

    private static void writeTag(Encoder out, Tag tag) {
        out.sharedText(tag.name()).sharedText(tag.value()).flag(tag.legacy());
    }

    private static Tag readTag(Decoder in) {
        return new Tag(in.sharedText(), in.sharedText(), in.flag());
    }
}
