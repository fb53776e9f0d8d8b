#include "shapers.hh"

#include "hb-shape-plan.hh"

#include "atomic.hh"
#include "call.hh"
#include "compat.hh"
#include "plan.hh"
#include "report.hh"
#include "runs/script-runs.hh"
#include "settings.hh"
#include "spacing.hh"

namespace akshara
{
namespace
{

// Ours in the order of ak_profile, then HarfBuzz's own.
constexpr unsigned stock_ot = AK_PROFILE_COUNT;
constexpr unsigned unknown = stock_ot + 1;
constexpr hb_shaper_entry_t shapers[] = {
    {"akshara_stock", _hb_akshara_stock_shape},
    {"akshara", _hb_akshara_shape},
    {"akshara_windows", _hb_akshara_windows_shape},
    {"ot", _hb_ot_shape},
};

// It names no shaper. Unlike a constant, it shares its address with nothing.
char request_sign[1];

unsigned index_of(hb_shape_func_t *function)
{
    unsigned index = 0;
    while (index < unknown && shapers[index].func != function)
        index++;
    return index;
}

unsigned index_named(const char *name, size_t length)
{
    unsigned index = 0;
    while (index < unknown && !(strlen(shapers[index].name) == length &&
                                strncmp(shapers[index].name, name, length) == 0))
        index++;
    return index;
}

// What the user has asked for, outside the program. It fits one aligned word, to be atomic.
struct alignas(4) Wishes {
    uint8_t for_ot; // Who serves requests for ot, and default ones; `unknown` if nobody is named.
    bool listed;    // HB_SHAPER_LIST names one of these shapers, and so decides default requests.
    bool reports;
    bool read;
};

Wishes read_wishes()
{
    Wishes wishes = {unknown, false, settings::report() != nullptr, true};
    if (const char *name = settings::shaper()) {
        wishes.for_ot = index_named(name, strlen(name));
        if (wishes.for_ot == unknown && settings::debug())
            (void)fprintf(stderr, "akshara: ignoring AKSHARA_SHAPER: no shaper is called %s\n",
                          name);
    }
    if (wishes.for_ot == unknown && settings::serves_ot())
        wishes.for_ot = AK_PROFILE_DEFAULT;
    const char *list = getenv("HB_SHAPER_LIST");
    for (const char *item = list; item && *item; item += *item == ',') {
        size_t length = strcspn(item, ",");
        wishes.listed |= index_named(item, length) != unknown;
        item += length;
    }
    return wishes;
}

// Every call of hb_shape() comes here, so the environment is read only once.
Wishes wishes()
{
    static Atomic<Wishes> known;
    Wishes found = known.get();
    if (!found.read) {
        found = read_wishes();
        known.set(found);
    }
    return found;
}

void report(const char *name, const hb_ot_shape_planner_t &planner)
{
    char script[5] = "";
    char tag[5] = "none";
    hb_tag_to_string(planner.props.script, script);
    if (hb_tag_t chosen = compat::script_tag(planner.map.chosen_script[0]))
        hb_tag_to_string(chosen, tag);
    (void)fprintf(stderr, "akshara: shaper=%s script=%s tag=%s\n", name, script, tag);
}

bool has_script_runs_rule(const hb_buffer_t *buffer, hb_shape_func_t *shaper)
{
    const Call *call = buffer->akshara.call;
    return ak_in(call ? call->rules : settings::rules_of(static_cast<ak_profile>(index_of(shaper))),
                 AK_RULE_SCRIPT_RUNS);
}

hb_bool_t execute(hb_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
                  hb_array_t<const hb_feature_t> features, hb_shape_func_t *shaper)
{
    if (plan->key.shaper_func != shaper)
        return false;
    if (unlikely(plan->key.akshara.reports) && !buffer->akshara.call)
        report_call(font, buffer, features, static_cast<ak_profile>(index_of(shaper)));
    buffer->akshara.left_as_typed = false;
    const Plan *own = Plan::of(&plan->ot);
    if (may_have_foreign_run(buffer, own ? own->core.script : nullptr) &&
        has_script_runs_rule(buffer, shaper) && shape_script_runs(plan, font, buffer, features))
        return buffer->successful;
    return shape_run(plan, font, buffer, features);
}

} // namespace

bool shape_run(hb_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
               hb_array_t<const hb_feature_t> features)
{
    const Plan *own = Plan::of(&plan->ot);
    if (!own)
        return _hb_ot_shape(plan, font, buffer, features.arrayZ, features.length);
    const Call *call = buffer->akshara.call;
    Cache::Use cache(&own->cache, &plan->ot, font, buffer);
    if (!call && cache.serve(features))
        return true;
    if (!Spacing::is_asked(buffer, call ? call->rules : own->rules, features))
        return _hb_ot_shape(plan, font, buffer, features.arrayZ, features.length);
    const Spacing spacing(buffer, features);
    return _hb_ot_shape(plan, font, buffer, features.arrayZ, features.length);
}

PlanRequest::PlanRequest(ak_rules rules) : list{nullptr, request_sign, nullptr}
{
    constexpr ak_rules plan_rules =
        AK_RULE_BIT(AK_RULE_SINHALA) | AK_RULE_BIT(AK_RULE_WORKING_TAG) |
        AK_RULE_BIT(AK_RULE_DEFAULT_FEATURES) | AK_RULE_BIT(AK_RULE_REFORMED_LANGUAGE) |
        AK_RULE_BIT(AK_RULE_OLD_FIRST_IN_FULL);
    for (ak_profile profile : {AK_PROFILE_STOCK, AK_PROFILE_WINDOWS, AK_PROFILE_DEFAULT}) {
        list[0] = shapers[profile].name;
        options.flipped_rules = (rules ^ settings::rules_of(profile)) & plan_rules;
        if (!options.flipped_rules)
            break;
    }
}

const char *shaper_name(ak_profile profile)
{
    return shapers[profile].name;
}

// A plan keeps the name that was asked for, whoever serves it: XeTeX takes any other answer than
// "ot" to mean that the font has no OpenType tables. A default request is one for ot.
void redirect(hb_shape_plan_key_t *key, const char *const *list)
{
    key->akshara = list && list[1] == request_sign
                       ? reinterpret_cast<const PlanRequest *>(list)->options
                       : PlanOptions();
    const Wishes user = wishes();
    key->akshara.reports = user.reports;
    const unsigned chosen = index_of(key->shaper_func);
    // Graphite keeps its fonts, and whoever names one of ours gets that one.
    if (!list ? chosen == unknown || user.listed : chosen != stock_ot)
        return;
    key->shaper_name = shapers[stock_ot].name;
    if (user.for_ot != unknown)
        key->shaper_func = shapers[user.for_ot].func;
}

void adopt(hb_ot_shape_planner_t *planner, const hb_shape_plan_key_t *key)
{
    unsigned index = index_of(key->shaper_func);
    if (index >= stock_ot)
        return;
    const auto profile = static_cast<ak_profile>(index);
    if (take_over(planner, settings::rules_of(profile) ^ key->akshara.flipped_rules,
                  key->akshara) &&
        !key->akshara.for_trial && settings::debug())
        report(shapers[index].name, *planner);
}

} // namespace akshara

// All three run the same code, since the plan has the rules. But a plan's key tells them apart by
// their addresses, so each passes its own on, and no linker can fold them into one function.
#define AKSHARA_DEFINE_SHAPER(shaper)                                                              \
    hb_bool_t _hb_##shaper##_shape(hb_shape_plan_t *shape_plan, hb_font_t *font,                   \
                                   hb_buffer_t *buffer, const hb_feature_t *features,              \
                                   unsigned num_features)                                          \
    {                                                                                              \
        return akshara::execute(shape_plan, font, buffer, hb_array(features, num_features),        \
                                _hb_##shaper##_shape);                                             \
    }

AKSHARA_DEFINE_SHAPER(akshara)
AKSHARA_DEFINE_SHAPER(akshara_stock)
AKSHARA_DEFINE_SHAPER(akshara_windows)
#undef AKSHARA_DEFINE_SHAPER
