package org.flexfolio.dsl.ui.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.IPatternMatchListener;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.Ui;

/** The console during one command. A fault's place in it is a link. */
final class RunConsole {
    static final String NAME = "Flexfolio";
    private static final Pattern PLACE =
            Pattern.compile("^(.+?\\.folio):(\\d{1,9}):(\\d{1,9})(?=: )", Pattern.MULTILINE);
    private static final String FOLDER = Ui.ID + ".folder";

    private final MessageConsoleStream stream;

    private RunConsole(MessageConsoleStream stream) {
        this.stream = stream;
    }

    /** Clears the console and shows it. Paths in what follows are relative to the folder. */
    static RunConsole begin(Path folder, String command) {
        MessageConsole console = console();
        console.setAttribute(FOLDER, folder);
        console.clearConsole();
        console.activate();
        RunConsole begun = new RunConsole(console.newMessageStream());
        begun.print("> " + command);
        return begun;
    }

    void print(String line) {
        stream.println(line);
    }

    void end() {
        try {
            stream.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static synchronized MessageConsole console() {
        IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
        for (IConsole each : consoles.getConsoles()) {
            if (each instanceof MessageConsole ours && NAME.equals(ours.getName())) {
                return ours;
            }
        }
        MessageConsole console = new MessageConsole(NAME, Ui.icon("run"));
        console.setWaterMarks(800_000, 1_000_000);
        console.addPatternMatchListener(new Links(console));
        consoles.addConsoles(new IConsole[] {console});
        return console;
    }

    private record Links(TextConsole console) implements IPatternMatchListener {
        @Override
        public void matchFound(PatternMatchEvent event) {
            try {
                Matcher place = PLACE.matcher(console.getDocument().get(event.getOffset(), event.getLength()) + ": ");
                if (place.find() && console.getAttribute(FOLDER) instanceof Path folder) {
                    Link link = new Link(
                            folder.resolve(place.group(1)).normalize(),
                            Integer.parseInt(place.group(2)),
                            Integer.parseInt(place.group(3)));
                    console.addHyperlink(link, event.getOffset(), event.getLength());
                }
            } catch (BadLocationException | InvalidPathException e) {
                // The console was cleared meanwhile, or the text only looks like a path.
            }
        }

        @Override
        public String getPattern() {
            return PLACE.pattern();
        }

        @Override
        public int getCompilerFlags() {
            return PLACE.flags();
        }

        @Override
        public String getLineQualifier() {
            return "\\.folio:";
        }

        @Override
        public void connect(TextConsole connected) {}

        @Override
        public void disconnect() {}
    }

    /** Line and column count from 1. */
    private record Link(Path file, int line, int column) implements IHyperlink {
        @Override
        public void linkActivated() {
            IWorkbenchPage page =
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
            ModelEditor.open(page, file, true).ifPresent(editor -> {
                try {
                    editor.select(editor.document().getLineOffset(line - 1) + Math.max(0, column - 1), 0);
                } catch (BadLocationException e) {
                    editor.tell("line " + line + " no longer exists");
                }
            });
        }

        @Override
        public void linkEntered() {}

        @Override
        public void linkExited() {}
    }
}
