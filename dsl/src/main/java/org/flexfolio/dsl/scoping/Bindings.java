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
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.folio.Setting;
import org.flexfolio.dsl.folio.Sweep;
import org.flexfolio.dsl.source.SourceFile;

/**
 * Which statement gives each slot its value, in one scenario or in none.
 *
 * <p>A block's statements lie in layers, strongest first: {@code --set}, the scenario's {@code set}s and sweeps, those of the scenarios that it
 * extends, the block's own settings, and then the same for the block that it extends. A property such as
 * {@code efficiency} also replaces, in all weaker layers, the properties that it stands for.
 */
public final class Bindings {
    private final Optional<Scenario> scenario;
    private final Map<Replacement, Target> targets = new LinkedHashMap<>();
    private final List<Map<Slot, Replacement>> replacements = new ArrayList<>();
    private final Map<Block, Map<String, Definition>> settings = new HashMap<>();

    /** The variations that no heir has replaced by one of the same kind, the oldest first. */
    private final Map<Replacement, Slot> variations = new LinkedHashMap<>();

    private Bindings(Optional<Scenario> scenario, boolean sweeping) {
        this.scenario = scenario;
        scenario.ifPresent(heir -> {
            addLayer(SourceFile.of(heir).overrides(), heir, sweeping);
            List<Block> lineage = Blocks.lineage(heir);
            lineage.forEach(level -> addLayer(Blocks.members(level, Replacement.class), heir, sweeping));
            for (int i = lineage.size() - 1; i >= 0; i--) {
                Blocks.members(lineage.get(i), Replacement.class).forEach(this::addVariation);
            }
        });
    }

    private void addLayer(List<Replacement> statements, Scenario heir, boolean sweeping) {
        Map<Slot, Replacement> layer = new HashMap<>();
        for (Replacement replacement : statements) {
            Target target = Names.replaced(replacement, heir);
            targets.put(replacement, target);
            if (target instanceof Slot slot
                    && !VariationKind.probes(replacement)
                    && (sweeping || !(replacement instanceof Sweep))) {
                layer.putIfAbsent(slot, replacement);
            }
        }
        replacements.add(layer);
    }

    private void addVariation(Replacement statement) {
        if (VariationKind.of(statement).isPresent() && targets.get(statement) instanceof Slot slot) {
            variations
                    .entrySet()
                    .removeIf(older -> older.getKey().eClass() == statement.eClass()
                            && older.getValue().equals(slot));
            variations.put(statement, slot);
        }
    }

    /** The model as it is written, with no {@code set} applied. */
    public static Bindings asWritten() {
        return new Bindings(Optional.empty(), true);
    }

    public static Bindings in(Scenario scenario) {
        return new Bindings(Optional.of(scenario), true);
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

    /** The statements in force for a block and its part, by property name. */
    public Map<String, Definition> settings(Block block) {
        return settings.computeIfAbsent(Blocks.owner(block), this::merged);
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

    /** The sweeps, sensitivities and break-even searches in force, with what they vary. An heir's {@code set} ends a sweep. */
    public Map<Replacement, Slot> variations() {
        Map<Replacement, Slot> inForce = new LinkedHashMap<>(variations);
        inForce.entrySet()
                .removeIf(each -> each.getKey() instanceof Sweep
                        && !statement(each.getValue()).equals(Optional.of(each.getKey())));
        return inForce;
    }

    /** As the scenario would be without its sweeps. */
    public Bindings unswept() {
        return new Bindings(scenario, false);
    }

    private Map<String, Definition> merged(Block block) {
        BlockKind kind = BlockKind.of(block);
        Map<String, Definition> merged = new HashMap<>();
        List<Map<String, Definition>> layers = layers(block);
        for (int i = layers.size() - 1; i >= 0; i--) {
            for (String name : layers.get(i).keySet()) {
                kind.propertyWithPart(name).orElseThrow().standsFor().forEach(merged::remove);
            }
            merged.putAll(layers.get(i));
        }
        // A default that is varied needs a statement, to reach generated code.
        variations.forEach((variation, slot) -> {
            if (VariationKind.probes(variation)
                    && slot instanceof Slot.OfBlock owned
                    && owned.block().equals(block)) {
                merged.putIfAbsent(owned.property().name(), variation);
            }
        });
        return Map.copyOf(merged);
    }

    private List<Map<String, Definition>> layers(Block block) {
        List<Map<String, Definition>> layers = new ArrayList<>();
        List<Block> lineage = Blocks.lineage(block);
        if (scenario.equals(Optional.of(block))) {
            // A scenario's own finance is stronger than a 'set' of the one that it extends.
            layers.add(replaced(replacements.get(0), block));
            for (int i = 0; i < lineage.size(); i++) {
                layers.add(replaced(replacements.get(i + 1), block));
                layers.add(written(lineage.get(i)));
            }
            return layers;
        }
        for (Block level : lineage) {
            replacements.forEach(layer -> layers.add(replaced(layer, level)));
            layers.add(written(level));
        }
        return layers;
    }

    private static Map<String, Definition> replaced(Map<Slot, Replacement> layer, Block block) {
        Map<String, Definition> replaced = new HashMap<>();
        layer.forEach((slot, statement) -> {
            if (slot instanceof Slot.OfBlock owned && owned.block().equals(block)) {
                replaced.put(owned.property().name(), statement);
            }
        });
        return replaced;
    }

    private static Map<String, Definition> written(Block block) {
        Map<String, Definition> own = new HashMap<>();
        for (Setting setting : Blocks.members(block, Setting.class)) {
            if (BlockKind.of(block).property(setting.getName()).isPresent()) {
                own.putIfAbsent(setting.getName(), setting);
            }
        }
        Blocks.ownPart(block).map(Bindings::written).ifPresent(own::putAll);
        return own;
    }
}
