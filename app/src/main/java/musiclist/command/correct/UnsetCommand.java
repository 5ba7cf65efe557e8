package musiclist.command.correct;

import musiclist.album.ini.IniChange;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Syntax;

public final class UnsetCommand implements Command {
    private final IniKeyChanger ini;

    public UnsetCommand(IniKeyChanger ini) {
        this.ini = ini;
    }

    @Override
    public String name() {
        return "unset";
    }

    @Override
    public Syntax syntax() {
        return ini.declare(Syntax.of("Remove values from ini files, so that tags and names count again"))
                .argument(Argument.oneOrMore("KEY", "An ini key; a list's key removes the whole list")
                        .completing(ini.keys("")))
                .detail("An option in a folder's name is switched off with: set album.option[NAME]=no")
                .example("unset album.title", "go back to the title from the tags or the folder's name");
    }

    @Override
    public void run(Call call) {
        ini.apply(
                call,
                name(),
                call.arguments().words().stream().map(IniChange::unset).toList());
    }
}
