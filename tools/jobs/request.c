#include "request.h"

#include "check/font-check.h"
#include "judge/scripts.h"
#include "support/encoding.h"

#include <hb-ot.h>
#include <math.h>
#include <string.h>

ai_request ai_new_request(ai_pool *pool, ai_job job)
{
    return (ai_request){.pool = pool, .job = job, .iterations = 1, .tolerance = NAN};
}

const char *ai_spell_setting(const ai_request *request, const char *name)
{
    for (const ai_setting *setting = ai_setting_table; request->from_arguments && setting->jobs;
         setting++)
        if (setting->name && setting->flag && strcmp(setting->name, name) == 0)
            return ai_format(request->pool, "--%s", setting->flag);
    return ai_format(request->pool, "the setting '%s'", name);
}

static void require_shaper(ai_pool *pool, const char *name)
{
    ai_text known = {.pool = pool};
    for (const char **shaper = hb_shape_list_shapers(); *shaper; shaper++) {
        if (strcmp(*shaper, name) == 0)
            return;
        ai_append(&known, "%s%s", known.length ? ", " : "", *shaper);
    }
    ai_require(pool, false,
               ai_format(pool, "unknown shaper '%s': no shaper has that name; there are %s", name,
                         ai_string(&known)));
}

static void settle_shapers(ai_request *request)
{
    ai_list_split(request->pool, &request->shapers, request->shaper_names, ",");
    for (unsigned i = 0; i < request->shapers.count; i++)
        require_shaper(request->pool, request->shapers.items[i]);
    if (request->shaper_names && !request->shapers.count)
        require_shaper(request->pool, "");
    if (request->other_shaper)
        require_shaper(request->pool, request->other_shaper);
}

static void settle_features(ai_request *request)
{
    ai_pool *pool = request->pool;
    ai_list items = {0};
    ai_list_split(pool, &items, request->features, ", ");
    hb_feature_t *features = ai_allocate(pool, items.count + 1, sizeof *features);
    for (unsigned i = 0; features && i < items.count; i++)
        if (!hb_feature_from_string(items.items[i], -1, &features[i]))
            ai_require(pool, false,
                       ai_format(pool,
                                 "'%s' is no feature; write one as ss01, -half or kern[3:5]=0",
                                 items.items[i]));
    request->shaping.features = features;
    request->shaping.feature_count = features ? items.count : 0;
}

/* From an ISO 15924 code, a name or an OpenType tag. */
static hb_script_t read_script(const char *name, hb_script_t (*script_named)(const char *))
{
    for (const ai_script *script = ai_scripts; script < ai_scripts + AI_SCRIPT_COUNT; script++)
        if (ai_equal_in_any_case(name, script->name) ||
            (script->other_name && ai_equal_in_any_case(name, script->other_name)))
            return script->code;
    if (strlen(name) <= 4)
        return strchr("0123456789", name[strlen(name) - 1])
                   ? hb_ot_tag_to_script(hb_tag_from_string(name, -1))
                   : hb_script_from_string(name, -1);
    if (ai_equal_in_any_case(name, "Latin"))
        return HB_SCRIPT_LATIN;
    return script_named ? script_named(name) : HB_SCRIPT_INVALID;
}

static void settle_properties(ai_request *request, hb_script_t (*script_named)(const char *))
{
    ai_pool *pool = request->pool;
    hb_segment_properties_t *properties = &request->shaping.properties;
    properties->language = hb_language_from_string(request->language, -1);
    if (request->script && *request->script &&
        !(properties->script = read_script(request->script, script_named)))
        ai_require(pool, false,
                   ai_format(pool,
                             "unknown script '%s'; give a code such as Knda, a name such as "
                             "Kannada, or a tag such as knd2",
                             request->script));
    if (request->direction &&
        !(properties->direction = hb_direction_from_string(request->direction, -1)))
        ai_require(pool, false,
                   ai_format(pool, "unknown direction '%s'; there are ltr, rtl, ttb and btt",
                             request->direction));
    if (!request->tag || !*request->tag)
        return;
    request->shaping.tag = strcmp(request->tag, "old") == 0 ? AI_OLD_TAG : AI_INDIC2_TAG;
    if (request->shaping.tag != AI_OLD_TAG && strcmp(request->tag, "indic2") != 0)
        ai_require(
            pool, false,
            ai_format(pool, "%s must be 'indic2' or 'old'", ai_spell_setting(request, "tag")));
}

bool ai_settle(ai_request *request, hb_script_t (*script_named)(const char *name))
{
    ai_pool *pool = request->pool;
    request->shaping = (ai_settings){.flags = request->buffer_flags,
                                     .cluster_level = request->cluster_level,
                                     .utf8_clusters = request->utf8_clusters != 0,
                                     .invisible_glyph = request->invisible_glyph,
                                     .not_found_glyph = request->not_found_glyph,
                                     .before = request->before,
                                     .after = request->after,
                                     .detail = request->detail};
    settle_shapers(request);
    settle_features(request);
    settle_properties(request, script_named);
    if (request->cluster_level < 0 || request->cluster_level > 2 + hb_version_atleast(11, 0, 0))
        ai_require(pool, false,
                   ai_format(pool, "there is no cluster level %d", request->cluster_level));
    const ai_list given = request->ignored;
    request->ignored = (ai_list){0};
    for (unsigned i = 0; i < given.count; i++)
        ai_list_split(pool, &request->ignored, given.items[i], ", ");
    if (given.count)
        ai_require_kinds(pool, request->ignored.items);
    return !pool->failure;
}

static void refuse_baseline(const ai_request *request, const char *name, const char *why)
{
    ai_require(request->pool, false, ai_format(request->pool, "%s is no baseline: %s", name, why));
}

void ai_set_baseline(ai_request *request, const char *name, const ai_json *report)
{
    const char *why = ai_why_no_baseline(request->pool, report);
    if (why)
        refuse_baseline(request, name, why);
    request->baseline = report;
}

void ai_read_baseline(ai_request *request, const char *name, const char *bytes, size_t size)
{
    ai_pool scratch = {0};
    const char *text = ai_decode_text(&scratch, (const uint8_t *)bytes, size);
    const char *fault = scratch.failure;
    const ai_json *report = fault ? NULL : ai_json_read(request->pool, text, strlen(text), &fault);
    if (report)
        ai_set_baseline(request, name, report);
    else
        refuse_baseline(
            request, name,
            ai_format(request->pool, "it is not JSON, as -o report.json writes it: %s", fault));
    ai_pool_clear(&scratch);
}
