package org.flexfolio.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.folio.Setting;

/**
 * Which statement gives each slot its value, in one scenario or in none.
 *
 * <p>A block's statements lie in layers, strongest first: the scenario's {@code set}s, those of the scenarios that it
 * extends, the block's own settings, and then the same for the block that it extends. A property such as
 * {@code efficiency} also replaces, in all weaker layers, the properties that it stands for.
 */
public final class Bindings {
    private final Optional<Scenario> scenario;
    private final Map<Replacement, Target> targets = new LinkedHashMap<>();
    private final List<Map<Slot, Replacement>> replacements = new ArrayList<>();
    private final Map<Block, Map<String, Definition>> settings = new HashMap<>();

    private Bindings(Optional<Scenario> scenario) {
        this.scenario = scenario;
        for (Block level : scenario.map(Blocks::lineage).orElse(List.of())) {
            Map<Slot, Replacement> layer = new HashMap<>();
            for (Replacement replacement : Blocks.members(level, Replacement.class)) {
                Target target = Names.replaced(replacement, scenario.orElseThrow());
                targets.put(replacement, target);
                if (target instanceof Slot slot) {
                    layer.putIfAbsent(slot, replacement);
                }
            }
            replacements.add(layer);
        }
    }

    /** The model as it is written, with no {@code set} applied. */
    public static Bindings asWritten() {
        return new Bindings(Optional.empty());
    }

    public static Bindings in(Scenario scenario) {
        return new Bindings(Optional.of(scenario));
    }

    public Optional<Scenario> scenario() {
        return scenario;
    }

    /** Every {@code set} of the scenario, its own and inherited, with what it replaces. */
    public Map<Replacement, Target> targets() {
        return Collections.unmodifiableMap(targets);
    }

    /** Empty for a property that keeps its default. */
    public Optional<Definition> statement(Slot slot) {
        if (slot instanceof Slot.OfBlock owned) {
            return Optional.ofNullable(
                    settings(owned.block()).get(owned.property().name()));
        }
        return replacements.stream()
                .filter(layer -> layer.containsKey(slot))
                .<Definition>map(layer -> layer.get(slot))
                .findFirst()
                .or(() -> Optional.of(((Slot.OfLet) slot).let()));
    }

    /** The statements in force for a block, by property name. */
    public Map<String, Definition> settings(Block block) {
        return settings.computeIfAbsent(block, this::merged);
    }

    /** The required properties without a value. Of a pair with one half set, the other half. */
    public List<String> missing(Block block) {
        Map<String, Definition> set = settings(block);
        List<String> missing = new ArrayList<>();
        for (Property property : BlockKind.of(block).properties()) {
            if (property.isRequired() && !set.containsKey(property.name())) {
                List<String> parts = property.standsFor().stream()
                        .filter(part -> !set.containsKey(part))
                        .toList();
                missing.addAll(parts.size() == property.standsFor().size() ? List.of(property.name()) : parts);
            }
        }
        return missing;
    }

    private Map<String, Definition> merged(Block block) {
        BlockKind kind = BlockKind.of(block);
        Map<String, Definition> merged = new HashMap<>();
        List<Map<String, Definition>> layers = layers(block, kind);
        for (int i = layers.size() - 1; i >= 0; i--) {
            for (String name : layers.get(i).keySet()) {
                kind.property(name).orElseThrow().standsFor().forEach(merged::remove);
            }
            merged.putAll(layers.get(i));
        }
        return Map.copyOf(merged);
    }

    private List<Map<String, Definition>> layers(Block block, BlockKind kind) {
        List<Map<String, Definition>> layers = new ArrayList<>();
        for (Block level : Blocks.lineage(block)) {
            for (Map<Slot, Replacement> replaced : replacements) {
                Map<String, Definition> layer = new HashMap<>();
                for (Property property : replaced.isEmpty() ? List.<Property>of() : kind.properties()) {
                    Optional.ofNullable(replaced.get(new Slot.OfBlock(level, property)))
                            .ifPresent(replacement -> layer.put(property.name(), replacement));
                }
                layers.add(layer);
            }
            Map<String, Definition> own = new HashMap<>();
            for (Setting setting : Blocks.members(level, Setting.class)) {
                if (kind.property(setting.getName()).isPresent()) {
                    own.putIfAbsent(setting.getName(), setting);
                }
            }
            layers.add(own);
        }
        return layers;
    }
}
