package musiclist.command.correct;

import java.util.List;
import musiclist.album.ini.IniChange;
import musiclist.base.report.UsageError;
import musiclist.base.text.Texts;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Syntax;

public final class SetCommand implements Command {
    private final IniKeyChanger ini;

    public SetCommand(IniKeyChanger ini) {
        this.ini = ini;
    }

    @Override
    public String name() {
        return "set";
    }

    @Override
    public Syntax syntax() {
        return ini.declare(Syntax.of("Write values to album.ini, artist.ini or ml.ini"))
                .argument(Argument.oneOrMore("KEY=VALUE", "An ini key and its value; KEY[]= adds to a list")
                        .completing(ini.keys("=")))
                .example("set album.option[NFT]=yes", "mark the selected albums as not for trade")
                .example("set album.notes[]=\"Tape flip at 45:00\" --where title:leeds", "add a note");
    }

    @Override
    public void run(Call call) {
        List<String> words = call.arguments().words();
        for (String word : words.subList(1, words.size())) {
            if (!word.contains("=")) {
                throw new UsageError("expected KEY=VALUE, found " + Texts.quoted(word)
                        + ". A value with spaces goes in double quotes, and a query after --where.");
            }
        }
        ini.apply(call, name(), words.stream().map(IniChange::set).toList());
    }
}
