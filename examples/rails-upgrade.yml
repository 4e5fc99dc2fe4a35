# Replaces some of what Rails 5 to 7 have removed. To see the diff, and with --write to apply it:
#
#   ruby-syntax search --rules examples/rails-upgrade.yml --erb examples/blog

- name: before-action
  pattern: before_filter($$$ARGS)
  inside: class $_ < $_; $$$; end
  rewrite: before_action($$$ARGS)
  message: Rails 5.1 removed before_filter.

- name: update
  pattern: $RECORD.update_attributes($$$ARGS)
  rewrite: $RECORD.update($$$ARGS)
  message: Rails 6.1 removed update_attributes.

- name: update-self
  pattern: update_attributes($$$ARGS)
  rewrite: update($$$ARGS)
  message: Rails 6.1 removed update_attributes.

- name: redirect-back
  pattern: redirect_to(:back)
  rewrite: "redirect_back(fallback_location: root_path)"
  message: Rails 5.1 removed redirect_to :back.

- name: head
  pattern: "render(nothing: true)"
  rewrite: head(:ok)
  message: Rails 5.1 removed the option nothing.

# Integer#to_s(2) is Ruby's own, and stays.
- name: to-fs
  pattern: $VALUE.to_s($FORMAT)
  where:
    FORMAT: { type: Sym }
  rewrite: $VALUE.to_fs($FORMAT)
  message: Rails 7.1 removed to_s with a format.

# Only a person knows where each secret should go, so this rule only reports.
- name: secrets
  pattern: Rails.application.secrets
  message: Rails 7.2 removed secrets; use credentials.
