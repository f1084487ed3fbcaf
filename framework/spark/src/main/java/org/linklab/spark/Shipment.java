package org.linklab.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.InputFile;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.Component;
import org.linklab.kernel.chain.PluginFailure;

/**
 * All that another JVM needs to make a chain: no file system is shared.
 *
 * @param files the bytes of each file that a parameter names, by that name
 * @param identity the driver's description of the chain, which the executor's must equal
 */
record Shipment(
        ChainSpec spec,
        String method,
        List<String> jarHashes,
        List<byte[]> jars,
        Map<String, byte[]> files,
        String identity)
        implements Serializable {
    static Shipment of(Chain chain) {
        ChainDescription description = chain.description();
        List<PluginJar> needed = Stream.concat(
                        description.jars().stream(),
                        chain.method().stream().flatMap(method -> method.plugin().jars().stream()))
                .distinct()
                .toList();
        List<byte[]> jars = needed.stream()
                .map(jar -> chain.catalogue()
                        .content(jar)
                        .orElseThrow(() -> new BadInputException(
                                jar.name() + " is a plain object, and only a plugin's jar can travel to Spark")))
                .toList();
        Map<String, byte[]> files = new HashMap<>();
        chain.files().forEach((name, file) -> files.put(name, file.bytes()));
        List<String> hashes = needed.stream().map(PluginJar::sha256).toList();
        return new Shipment(
                description.shown(),
                chain.method().map(Component::shown).orElse(""),
                hashes,
                jars,
                files,
                description.toString());
    }

    /** Makes the chain from a catalogue of this shipment's jars. */
    Chain unpack(Catalogue catalogue) {
        Chain chain = ChainResolver.reading(catalogue, this::file).chain(spec, method);
        if (!chain.description().toString().equals(identity)) {
            throw new PluginFailure(
                    "an executor made a different chain from the same jars; a plugin must depend on its arguments alone",
                    null);
        }
        return chain;
    }

    private InputFile file(String name) {
        byte[] bytes = files.get(name);
        if (bytes == null) {
            throw new BadInputException(
                    name + " did not travel with the job; a plugin must read its files in its factory's create");
        }
        return new InputFile(name, bytes);
    }
}
