# A lint for a Rails application. Errors fail the build, and warnings are only shown:
#
#   ruby-syntax check . --erb --rules rails-lint.yml
#   ruby-syntax search --erb --rules rails-lint.yml --rule time-zone --write

version: 2
not_paths: [vendor, db/schema.rb, db/migrate]
rules:
  - name: debugger
    pattern: [binding.pry, binding.irb, byebug(), debugger()]
    rewrite: ""
    message: Remove `$MATCH`.
    severity: error
    examples:
      good: [debugger = Debugger.new; debugger.attach]
      bad: [byebug if stuck?]
      fixed:
        binding.pry; save: save

  - name: sql-injection
    pattern: $_.$QUERY($SQL, $$$)
    also: [safe_navigation, no_receiver]
    where:
      QUERY: [where, having, joins, order, reorder, group, find_by, find_by_sql, exists?, execute]
      SQL:
        type: [Dstr, Heredoc]
        has: { pattern: "params[$KEY]", not_inside: ["params[$KEY].to_i", $_.quote($$$)] }
    message: Pass the parameter as a value of its own, not in the text of the SQL.
    severity: error
    examples:
      good:
        - User.where("name = ?", params[:name])
        - 'User.where("#{User.table_name}.admin")'
        - 'User.where("id = #{params[:id].to_i}")'
      bad:
        - 'User.order("#{params[:column]} DESC")'

  - name: permit-all
    paths: app/controllers
    pattern: $PARAMS.permit!
    also: safe_navigation
    where:
      PARAMS: { has: params }
    message: Name the attributes that a request may set.
    severity: error
    examples:
      good: [params.require(:user).permit(:name)]
      bad: [params.require(:user).permit!]

  - name: unescaped-params
    paths: app
    pattern: [$TEXT.html_safe, raw($TEXT)]
    also: safe_navigation
    where:
      TEXT:
        - params[$_]
        - type: Dstr
          has: { pattern: "params[$KEY]", not_inside: ["params[$KEY].to_i", h($$$)] }
    message: This marks a parameter of the request as safe HTML.
    severity: error
    examples:
      good: ['"<b>#{h params[:q]}</b>".html_safe']
      bad: ["raw params[:q]", '"<b>#{params[:q]}</b>".html_safe']

  - name: output
    paths: [app, lib]
    not_paths: [lib/tasks, lib/generators]
    pattern: $PRINT($TEXT)
    where:
      PRINT: [puts, p, pp]
    message: Write to `Rails.logger`; nobody reads what a server prints.
    examples:
      good: [file.puts line]
      bad: [puts "done"]

  - name: time-zone
    paths: [app, lib]
    pattern: Time.now
    also: root_scope
    not_inside: { pattern: $MATCH.$METHOD, where: { METHOD: [utc, to_i, to_f, in_time_zone] } }
    rewrite: Time.current
    message: "`Time.now` is in the zone of the server; write `Time.current`."
    examples:
      good: [Time.now.utc]
      fixed:
        ::Time.now - 1.day: ::Time.current - 1.day

  - name: time-zone
    paths: [app, lib]
    pattern: Date.today
    also: root_scope
    rewrite: Date.current
    message: "`Date.today` is in the zone of the server; write `Date.current`."
    examples:
      fixed:
        Date.today + 1: Date.current + 1

  # Before you rewrite, add the finders that your models define to the list: git grep 'def self.find_by_'
  - name: dynamic-finder
    pattern: $MODEL.$FINDER($VALUE)
    also: safe_navigation
    where:
      MODEL: { type: Const }
      FINDER:
        text: ^find_by_\w+$
        not: [{ text: _and_ }, find_by_sql]
    transform:
      COLUMN: { from: FINDER, replace: ^find_by_, with: "" }
    rewrite: "$MODEL.find_by($COLUMN: $VALUE)"
    message: "Write `find_by($COLUMN: ...)`."
    examples:
      good: [User.find_by_sql(query)]
      fixed:
        User.find_by_email(address): "User.find_by(email: address)"

  - name: dependent
    paths: app/models
    pattern: $ASSOCIATION($NAME, $$$OPTIONS)
    where:
      ASSOCIATION: [has_many, has_one]
      OPTIONS: { not_has: ["dependent: $_", "through: $_"] }
    message: Say with `dependent:` what becomes of $NAME when the record is destroyed.
    examples:
      good: ["has_many :posts, dependent: :destroy", "has_many :tags, through: :posts"]
      bad: [has_many :posts, "has_one :cover, -> { visible }, as: :owner"]

  # Not every class with an `all` is a model, so this rule only reports.
  - name: find-each
    pattern: $MODEL.all.each { |$$$| $$$ }
    where:
      MODEL: { type: Const }
    message: "`all.each` loads the whole table at once; `find_each` takes it in batches."
    examples:
      good: ["User.order(:name).each { |user| greet user }"]
      bad: ["User.all.each { |user| greet user }"]

  - name: environment
    pattern: Rails.env == $NAME
    also: root_scope
    where:
      NAME: { type: Str }
    transform:
      QUESTION: { from: NAME, replace: $, with: "?" }
    rewrite: Rails.env.$QUESTION
    message: Write `Rails.env.$QUESTION`.
    examples:
      good: [Rails.env == wanted]
      fixed:
        seed if Rails.env == "development": seed if Rails.env.development?
