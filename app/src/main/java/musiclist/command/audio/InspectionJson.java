package musiclist.command.audio;

import musiclist.api.Durations;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.FileDetails;
import musiclist.audio.source.MetadataBlock;
import musiclist.base.text.FileNames;
import musiclist.shell.output.JsonWriter;
import org.jspecify.annotations.Nullable;

/** An inspection as JSON. */
final class InspectionJson {
    private InspectionJson() {}

    static void write(Inspection inspection, JsonWriter json) {
        FileDetails found = inspection.found();
        json.beginObject().field("path", FileNames.rawOf(inspection.file())).field("bytes", inspection.bytes());
        if (found.stream() != null) {
            stream(found.stream(), inspection.bitRate(), json);
        }
        json.field("vendor", found.vendor()).field("problem", found.problem());
        json.name("tags").beginArray();
        found.blocks().forEach(block -> tags(block, inspection, json));
        json.endArray().name("blocks").beginArray();
        for (MetadataBlock block : found.flacBlocks()) {
            json.beginObject().field("type", block.type()).field("bytes", block.bytes());
            block.fields().forEach(json::field);
            json.endObject();
        }
        json.endArray().endObject();
    }

    private static void stream(StreamInfo stream, long bitRate, JsonWriter json) {
        json.field("format", stream.format())
                .field("seconds", stream.seconds())
                .field("duration", Durations.full(stream.seconds()))
                .field("samples", known(stream.samples()))
                .field("sampleRate", known(stream.sampleRate()))
                .field("channels", known(stream.channels()))
                .field("bits", known(stream.bits()))
                .field("lossless", stream.lossless())
                .field("bitRate", known(bitRate))
                .field("fingerprint", stream.fingerprint());
    }

    private static void tags(TagBlock block, Inspection inspection, JsonWriter json) {
        json.beginObject().field("kind", block.kind()).name("items").beginArray();
        for (Tag tag : block.tags()) {
            json.beginObject()
                    .field("name", tag.name())
                    .field("value", inspection.text(tag))
                    .field("bytes", inspection.found().binarySizes().get(tag))
                    .endObject();
        }
        json.endArray().endObject();
    }

    private static @Nullable Long known(long number) {
        return number == 0 ? null : number;
    }
}
