package org.linklab.program;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.linklab.api.BadInputException;
import org.linklab.kernel.ProgramLoader;

/** The kernel's way to this module. */
public final class Programs implements ProgramLoader {
    @Override
    public boolean isAt(Path path) {
        return ProgramSource.isAt(path);
    }

    @Override
    public boolean isMeant(Path path) {
        return ProgramSource.isMeant(path);
    }

    @Override
    public Object stamp(Path plugin, Function<Path, Object> ofFile) {
        try {
            ProgramSource source = ProgramSource.read(plugin);
            return List.of(
                    source,
                    source.files().entrySet().stream()
                            .map(file -> List.of(file.getKey(), ofFile.apply(file.getValue())))
                            .toList());
        } catch (BadInputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    @Override
    public byte[] pack(Path plugin) {
        return ProgramSource.read(plugin).pack();
    }

    @Override
    public Unpacked unpack(InputStream bundle, Path home) throws IOException {
        return Program.unpack(bundle, home);
    }

    @Override
    public String whereabouts(Thread thread) {
        return Subprocess.whereabouts(thread);
    }
}
