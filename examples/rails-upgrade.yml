# Replaces some of what Rails 5 to 7 have removed. To see the diff, and with --write to apply it:
#
#   ruby-syntax search --rules examples/rails-upgrade.yml --erb examples/blog

version: 2
rules:
  - name: action-callbacks
    pattern: $FILTER($$$ARGS)
    where:
      FILTER: { text: "^(skip_|prepend_|append_)?(before|after|around)_filter$" }
    not_inside: { type: Def }
    transform:
      ACTION: { from: FILTER, replace: filter$, with: action }
    rewrite: $ACTION($$$ARGS)
    message: Rails 5.1 removed `$FILTER`; write `$ACTION`.
    examples:
      good: [def list = apply(before_filter)]
      fixed:
        before_filter :find_post: before_action :find_post
        "skip_around_filter :trace, only: :ping": "skip_around_action :trace, only: :ping"

  - name: update
    pattern: $RECORD.$UPDATE($$$ARGS)
    also: [safe_navigation, no_receiver]
    where:
      UPDATE: [update_attributes, update_attributes!]
    transform:
      SHORT: { from: UPDATE, replace: _attributes, with: "" }
    rewrite: $RECORD.$SHORT($$$ARGS)
    message: Rails 6.1 removed `$UPDATE`; write `$SHORT`.
    examples:
      good: ["user.update_attribute(:name, name)"]
      fixed:
        user.update_attributes(params): user.update(params)
        user&.update_attributes(params): user&.update(params)
        update_attributes! params: update! params

  - name: redirect-back
    pattern: redirect_to(:back, $$$OPTIONS)
    rewrite: "redirect_back(fallback_location: root_path, $$$OPTIONS)"
    message: Rails 5.1 removed `redirect_to :back`.
    examples:
      good: [redirect_to post]
      fixed:
        redirect_to :back: "redirect_back fallback_location: root_path"
        "redirect_to :back, notice: text": "redirect_back fallback_location: root_path, notice: text"

  - name: head
    pattern: "render(nothing: true, status: $STATUS)"
    also: any_order
    rewrite: head($STATUS)
    message: Rails 5.1 removed the option `nothing`.
    examples:
      fixed:
        "render status: 404, nothing: true": head 404

  - name: head
    pattern: "render(nothing: true)"
    rewrite: head(:ok)
    message: Rails 5.1 removed the option `nothing`.
    examples:
      fixed:
        "render nothing: true": head :ok

  - name: to-fs
    pattern: $VALUE.to_s($FORMAT)
    also: safe_navigation
    where:
      FORMAT: { type: Sym }
    rewrite: $VALUE.to_fs($FORMAT)
    message: Rails 7.1 removed `to_s` with a format.
    examples:
      good: [id.to_s(36)]
      fixed:
        paid_at&.to_s(:long): paid_at&.to_fs(:long)

  # Only a person knows where each secret should go, so this rule only reports.
  - name: secrets
    pattern: Rails.application.secrets
    also: root_scope
    message: Rails 7.2 removed `secrets`; use credentials.
    examples:
      good: [Rails.application.credentials.token]
      bad: [Rails.application.secrets.token]
